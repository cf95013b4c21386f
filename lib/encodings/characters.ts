// Runs are bounded, as a loop under the `u` flag takes stack for every character.
export const RAW_NON_ASCII_RUN = /[^\0-\x7F]{1,4096}/gu;

/** Replaces each non-ASCII character of `text` with what `write` gives for it. */
export function replaceNonASCII(text: string, write: (character: string) => string): string {
  return text.replace(RAW_NON_ASCII_RUN, (run) =>
    run.length === 1 ? write(run) : [...run].map(write).join(''),
  );
}

/** Whether `test` holds for each non-ASCII character of `text`. */
export function everyNonASCII(text: string, test: (character: string) => unknown): boolean {
  for (const character of text) if (character >= '\x80' && !test(character)) return false;
  return true;
}
