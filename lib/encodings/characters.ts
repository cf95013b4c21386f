import { replaceEach } from '../base/splicer.js';

// Runs are bounded, as a loop under the `u` flag takes stack for every character.
const NON_ASCII_RUN = /[^\0-\x7F]{1,4096}/gu;

/** Unicode's space separators, but for U+0020. */
const NON_ASCII_SPACE = /[\xA0\u1680\u2000-\u200A\u202F\u205F\u3000]/;

export function isNonASCIISpace(character: string): boolean {
  return NON_ASCII_SPACE.test(character);
}

/** Replaces each non-ASCII character of `text` with what `write` gives for it. */
export function replaceNonASCII(text: string, write: (character: string) => string): string {
  return replaceEach(text, NON_ASCII_RUN, (run) =>
    run.length === 1 ? write(run) : [...run].map(write).join(''),
  );
}

/** Whether `test` holds for each non-ASCII character of `text`. */
export function everyNonASCII(text: string, test: (character: string) => unknown): boolean {
  for (const character of text) if (character >= '\x80' && !test(character)) return false;
  return true;
}
