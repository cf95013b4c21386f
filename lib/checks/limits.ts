// Refusing what is past a size limit.

import { typeError } from './errors.js';
import { MAX_LENGTH, MAX_SHORT_LENGTH } from './sizes.js';

export * from './sizes.js';

export const TOO_LONG = 'the input is longer than the limit of 32 Mi UTF-16 units';

export const SHORT_TOO_LONG = 'the input is longer than the limit of 64 Ki (65,536) UTF-16 units';

export function tooLong(problem = TOO_LONG): TypeError {
  return typeError('ERR_INPUT_TOO_LONG', `Invalid URL: ${problem}`);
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
