/** The limit, in UTF-16 units, of the entries for what people read and type, and for names. */
export const MAX_SHORT_LENGTH = 64 * 1024;

export const SHORT_TOO_LONG = 'the input is longer than the limit of 64 Ki (65,536) UTF-16 units';

export function withinShortLimit(text: string): string {
  if (text.length > MAX_SHORT_LENGTH) throw new TypeError(`Invalid text: ${SHORT_TOO_LONG}`);
  return text;
}
