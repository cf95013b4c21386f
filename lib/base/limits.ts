// The size limits, and refusing what is past one. docs/iri.md gives the reasons.

import { TOO_LONG, typeError } from './errors.js';

/** 32 Mi UTF-16 units. Escaped, which can take nine for one, this still fits in a string. */
export const MAX_LENGTH = 0x2000000;

/** 128 Mi units, for the `href` that escapes make of an input. Reading it takes thrice the bytes. */
export const MAX_HREF_LENGTH = 0x8000000;

/** 2 Mi units, for work that makes an object of every few units, such as a list of segments. */
export const MAX_MEDIUM_LENGTH = 0x200000;

/** 64 Ki units, for what people read and type, and for names. */
export const MAX_SHORT_LENGTH = 0x10000;

/** 4 Ki units. Punycode takes quadratic time, both ways. */
export const MAX_DOMAIN_LENGTH = 0x1000;

/** 4 Mi pairs in `searchParams`. A list takes many times the memory of its text. */
export const MAX_PAIRS = 0x400000;

/** 4 Ki units. A longer base is not remembered. */
export const MAX_BASE_LENGTH = 0x1000;

/** Engines take quadratic time over a run of marks, so a longer run is never normalized. */
export const MAX_MARKS = 30;

/** 4 Mi units. Past this, memory counts for more than speed. */
export const HUGE_LENGTH = 0x400000;

export const SHORT_TOO_LONG = 'the input is longer than the limit of 64 Ki (65,536) UTF-16 units';

export function tooLong(problem = TOO_LONG): TypeError {
  return typeError('ERR_INPUT_TOO_LONG', `Invalid URL: ${problem}`);
}

export function withinLimit(text: string): string {
  if (text.length > MAX_LENGTH) throw tooLong();
  return text;
}

export function withinMediumLimit<T extends { length: number }>(input: T): T {
  if (input.length > MAX_MEDIUM_LENGTH) {
    throw tooLong('the input is longer than the limit of 2 Mi (2,097,152) units');
  }
  return input;
}

export function withinShortLimit<T extends { length: number }>(text: T): T {
  if (text.length > MAX_SHORT_LENGTH) {
    throw typeError('ERR_INPUT_TOO_LONG', `Invalid text: ${SHORT_TOO_LONG}`);
  }
  return text;
}
