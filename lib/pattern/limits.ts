// A match takes time in proportion to the pattern times the input, so both have a limit.

import { Failure, typeError } from '../base/errors.js';
import { MAX_SHORT_LENGTH, SHORT_TOO_LONG } from '../base/limits.js';
import { lengthOf } from '../base/units.js';
import { readableText } from './readable.js';

/** 4 Ki units, for a constructor string and for each component. */
const MAX_PATTERN_LENGTH = 0x1000;

/** 64 Ki units, counted in the readable form so that every spelling has the same limit. */
export const MAX_INPUT_LENGTH = MAX_SHORT_LENGTH;

/** Escapes take at most nine units for one, so a longer text is refused unread. */
const MAX_SPELLED_LENGTH = 9 * MAX_INPUT_LENGTH;

export const INPUT_TOO_LONG = new Failure('input-too-long', SHORT_TOO_LONG);

export function patternTooLong(): TypeError {
  const message = 'Invalid pattern: it is longer than the limit of 4 Ki (4,096) UTF-16 units';
  return typeError('ERR_INPUT_TOO_LONG', message);
}

export function withinPatternLimit(pattern: string): string {
  if (pattern.length > MAX_PATTERN_LENGTH) throw patternTooLong();
  return pattern;
}

export function fitsInputLimit(text: string): boolean {
  const length = lengthOf(text);
  if (length <= MAX_INPUT_LENGTH) return true;
  return length <= MAX_SPELLED_LENGTH && readableText(text).length <= MAX_INPUT_LENGTH;
}
