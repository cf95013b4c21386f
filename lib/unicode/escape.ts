// Characters to the %HH escapes of their UTF-8 bytes (draft §2.3, part II).

import { ESCAPED, MAYBE_ESCAPED } from './characters.js';
import { replaceEach } from './replace.js';

/** Writes a byte as `%HH`. */
export function escapeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** `encodeURI`, but that it writes an unpaired surrogate as U+FFFD where it would throw. */
function encode(text: string): string {
  return encodeURI(text.toWellFormed());
}

/** Escapes all but ASCII letters, digits and `*-._`, which no set holds. */
export function escapeAll(text: string): string {
  // The old `escape` is right for ASCII, and takes the five marks that the newer function leaves.
  return replaceEach(encodeURIComponent(text.toWellFormed()), /[!'()~]/g, escape);
}

/**
 * Makes a function that escapes the given ASCII characters (the inside of a character class)
 * and the escaped set, and keeps all other non-ASCII text.
 */
export function iriEscaper(ascii: string): (text: string) => string {
  // Most text is clean, and a pattern without the `u` flag finds that out sooner.
  const suspect = new RegExp(`[${ascii}]|${MAYBE_ESCAPED}`);
  // A run takes far less memory than its characters one by one, but takes stack, so it is bounded.
  const exact = new RegExp(`[${ascii}${ESCAPED}]{1,999}`, 'gu');
  return (text) => (suspect.test(text) ? replaceEach(text, exact, escapeAll) : text);
}

// Each of these runs on from a character to escape, over all that `encodeURI` treats as we do.
// One call for the rest of an IRI takes half the time of one for each word.
const NON_ASCII_STRETCH = /[^\0-\x7F][^\0- "%<>[-^`{-}\x7F]*/g;
const DISALLOWED_STRETCH = /[^!#-;=?-[\]_a-z~][^%[\]]*/g;

export function escapeNonASCII(text: string): string {
  return replaceEach(text, NON_ASCII_STRETCH, encode);
}

/** Escapes what draft §2.3 disallows: non-ASCII, and RFC 2396's excluded ASCII but for `#%[]`. */
export function escapeDisallowed(text: string): string {
  return replaceEach(text, DISALLOWED_STRETCH, encode);
}
