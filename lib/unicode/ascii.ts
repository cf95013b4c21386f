// ASCII, unit by unit.

import { DIGIT_ZERO, LAST_ASCII } from './codes.js';

/** The ASCII characters that `pattern` matches, as a string. */
export function asciiMatching(pattern: RegExp): string {
  const characters = Array.from({ length: LAST_ASCII + 1 }, (_, code) => String.fromCharCode(code));
  return characters.filter((character) => pattern.test(character)).join('');
}

/** The inside of a character class for the given ASCII characters, without the `u` flag. */
export function classOf(characters: string): string {
  return characters.replace(/\W/g, '\\$&');
}

export function isDigit(code: number): boolean {
  return code >= DIGIT_ZERO && code <= 0x39;
}

export function isLetter(code: number): boolean {
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

export function hexValue(code: number): number | undefined {
  if (isDigit(code)) return code - DIGIT_ZERO;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : undefined;
}

const NON_ASCII_UNIT = /[^\0-\x7F]/;

export function isASCII(text: string): boolean {
  return !NON_ASCII_UNIT.test(text);
}
