// How much text `display` and `lint` take. docs/text.md gives the limits.

import { uncheckedTextOf, type Reference } from '../base/arguments.js';
import { MAX_SHORT_LENGTH, tooLong, withinShortLimit } from '../base/limits.js';
import { percentDecode } from '../percent/decode.js';

/** Room for a base, and for the longest input with each unit escaped as nine. */
export const MAX_ADDRESS_LENGTH = 16 * MAX_SHORT_LENGTH;

export const ADDRESS_TOO_LONG = 'the address is longer than the limit of 1 Mi UTF-16 units';

/** The text of a reference. In a string, an escaped character counts as the character. */
export function boundedTextOf(reference: Reference): string {
  const text = uncheckedTextOf(reference);
  if (typeof reference === 'string' && text.length > MAX_SHORT_LENGTH)
    withinShortLimit(text.length > MAX_ADDRESS_LENGTH ? text : percentDecode(text, 'keep'));
  if (text.length > MAX_ADDRESS_LENGTH) throw tooLong(ADDRESS_TOO_LONG);
  return text;
}
