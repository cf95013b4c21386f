// %HH escapes back to characters, where they are strictly legal UTF-8 (draft §2.4, steps 1 and 2).

import { replaceEach } from './replace.js';

const TRAIL = '%[89AB][\\dA-F]';

/**
 * The source of a regular expression, for the `i` flag, for the escapes of one non-ASCII
 * character. What it refuses at the start is overlong, a surrogate, or past U+10FFFF.
 */
export const ESCAPED_CHARACTER = `%(?!C[01]|E0%[89]|ED%[AB]|F0%8|F4%[9AB])(?:[CD][\\dA-F]|E[\\dA-F]${TRAIL}|F[0-4]${TRAIL}${TRAIL})${TRAIL}`;

// Runs are bounded, as each turn of the loop takes stack.
const NON_ASCII_RUN = new RegExp(`(?:${ESCAPED_CHARACTER}){1,999}`, 'gi');
const ANY_RUN = new RegExp(`(?:%[0-7][\\dA-F]|${ESCAPED_CHARACTER}){1,999}`, 'gi');

/** Decodes the escapes of non-ASCII characters. All other escapes stay. */
export function unescapeNonASCII(text: string): string {
  return replaceEach(text, NON_ASCII_RUN, decodeURI);
}

/** Decodes, once, every escape but those that are not UTF-8. */
export function unescapeAll(text: string): string {
  return replaceEach(text, ANY_RUN, decodeURIComponent);
}
