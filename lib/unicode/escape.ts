// Characters to the %HH escapes of their UTF-8 bytes (draft §2.3, part II).

import { ESCAPED, toWellFormed } from './characters.js';

/** Writes a byte as `%HH`. */
export function escapeByte(byte: number): string {
  return (byte < 16 ? '%0' : '%') + byte.toString(16).toUpperCase();
}

export function escapeAll(text: string): string {
  return encodeURIComponent(toWellFormed(text)).replace(/[!'()~]/g, (mark) =>
    escapeByte(mark.charCodeAt(0)),
  );
}

function escaper(characters: string): (text: string) => string {
  // Runs are bounded, as a loop under the `u` flag takes stack for every character.
  const runs = new RegExp(`[${characters}]{1,4096}`, 'gu');
  return (text) => text.replace(runs, escapeAll);
}

/**
 * Makes a function that escapes the given ASCII characters (the inside of a character class)
 * and the escaped set, and keeps all other non-ASCII text.
 */
export function iriEscaper(ascii: string): (text: string) => string {
  return escaper(ascii + ESCAPED);
}

/** Makes a function that escapes the given ASCII characters and all non-ASCII text. */
export function uriEscaper(ascii: string): (text: string) => string {
  return escaper(`${ascii}\\x80-\\u{10FFFF}`);
}

export const escapeNonASCII = uriEscaper('');
