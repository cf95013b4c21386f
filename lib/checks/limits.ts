// The size limits, all in UTF-16 units. docs/iri.md gives the reasons.

import { typeError } from './errors.js';

/** Escaped, which can take nine units for one, this still fits in a string. */
export const MAX_LENGTH = 32 * 1024 * 1024;

export const TOO_LONG = 'the input is longer than the limit of 32 Mi UTF-16 units';

/** For what people read and type, and for names. */
export const MAX_SHORT_LENGTH = 64 * 1024;

export const SHORT_TOO_LONG = 'the input is longer than the limit of 64 Ki (65,536) UTF-16 units';

/** Punycode takes quadratic time, both ways. */
export const MAX_DOMAIN_LENGTH = 4096;

export const DOMAIN_TOO_LONG = 'the host is longer than the limit of 4 Ki UTF-16 units';

/** In pairs. A list takes many times the memory of its text. */
export const MAX_PAIRS = 4 * 1024 * 1024;

export const TOO_MANY_PAIRS = 'the query has more pairs than the limit of 4 Mi for searchParams';

export function tooLong(problem = TOO_LONG): TypeError {
  return typeError('ERR_INPUT_TOO_LONG', `Invalid IRI: ${problem}`);
}

export function withinLimit(text: string): string {
  if (text.length > MAX_LENGTH) throw tooLong();
  return text;
}

export function withinShortLimit<T extends { length: number }>(text: T): T {
  if (text.length > MAX_SHORT_LENGTH) {
    throw typeError('ERR_INPUT_TOO_LONG', `Invalid text: ${SHORT_TOO_LONG}`);
  }
  return text;
}
