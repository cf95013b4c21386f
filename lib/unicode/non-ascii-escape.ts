const NON_ASCII_ESCAPE = /%[89a-f][\da-f]/i;

/** Whether `text` escapes a byte beyond ASCII, so that encodings can differ over what it spells. */
export function hasNonASCIIEscape(text: string): boolean {
  return NON_ASCII_ESCAPE.test(text);
}
