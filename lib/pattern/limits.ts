// A match takes time in proportion to the pattern times the input, so both have a limit.

import { typeError } from '../base/errors.js';
import { MAX_SHORT_LENGTH, tooLong } from '../base/limits.js';
import { lengthOf } from '../base/units.js';
import { readableText } from './readable.js';

/** 4 Ki units, for a constructor string and for each component. */
const MAX_PATTERN_LENGTH = 0x1000;

/** In each component. Fixed text with a modifier counts as a group. */
export const MAX_GROUPS = 64;

/** 64 Ki units, counted in the readable form so that every spelling has the same limit. */
export const MAX_INPUT_LENGTH = MAX_SHORT_LENGTH;

/** Escapes take at most nine units for one, so a longer text is refused unread. */
const MAX_SPELLED_LENGTH = 9 * MAX_INPUT_LENGTH;

export function withinPatternLimit(pattern: string): string {
  if (pattern.length <= MAX_PATTERN_LENGTH) return pattern;
  const message = 'Invalid pattern: it is longer than the limit of 4 Ki (4,096) UTF-16 units';
  throw typeError('ERR_INPUT_TOO_LONG', message);
}

export function withinInputLimit(text: string): string {
  const length = lengthOf(text);
  if (length <= MAX_INPUT_LENGTH) return text;
  if (length <= MAX_SPELLED_LENGTH && readableText(text).length <= MAX_INPUT_LENGTH) return text;
  // It is thrown, as "no match" would let a long address past a list of what is forbidden.
  throw tooLong('a pattern takes input of at most 64 Ki (65,536) UTF-16 units');
}
