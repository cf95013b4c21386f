// ASCII, unit by unit.

import { unitAt } from './units.js';

export const SPACE = 0x20;
export const NUMBER_SIGN = 0x23;
export const PERCENT_SIGN = 0x25;
export const PLUS_SIGN = 0x2b;
export const HYPHEN = 0x2d;
export const FULL_STOP = 0x2e;
export const SLASH = 0x2f;
export const DIGIT_ZERO = 0x30;
export const COLON = 0x3a;
export const QUESTION_MARK = 0x3f;
export const AT_SIGN = 0x40;
export const LEFT_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const RIGHT_BRACKET = 0x5d;
export const SMALL_H = 0x68;
export const SMALL_P = 0x70;
export const SMALL_S = 0x73;
export const SMALL_T = 0x74;
export const VERTICAL_LINE = 0x7c;
export const LAST_ASCII = 0x7f;

/** Added to a capital, it gives the small letter. */
export const LOWER_CASE_BIT = 0x20;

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

/** For a short stretch, which a loop crosses sooner than a slice is made and a pattern starts. */
export function isASCIIBetween(text: string, start: number, end: number): boolean {
  while (start < end && unitAt(text, start) <= LAST_ASCII) start++;
  return start === end;
}

/** A table of what `classify` says of each ASCII character, for a loop that must be fast. */
export function asciiTable(classify: (character: string) => number): Uint8Array {
  return Uint8Array.from({ length: LAST_ASCII + 1 }, (_, code) =>
    classify(String.fromCharCode(code)),
  );
}
