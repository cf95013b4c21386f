// ASCII, unit by unit.

import { DIGIT_ZERO, LOWER_CASE_BIT } from './codes.js';

export function isDigit(code: number): boolean {
  return code >= DIGIT_ZERO && code <= 0x39;
}

export function isLetter(code: number): boolean {
  const lowerCase = code | LOWER_CASE_BIT;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

export function hexValue(code: number): number | undefined {
  if (isDigit(code)) return code - DIGIT_ZERO;
  const lowerCase = code | LOWER_CASE_BIT;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : undefined;
}

const NON_ASCII_UNIT = /[^\0-\x7F]/;

export function isASCII(text: string): boolean {
  return !NON_ASCII_UNIT.test(text);
}
