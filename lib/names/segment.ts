// A requested path segment, and the name that it spells in UTF-8.

import { typeError } from '../base/errors.js';
import { withinShortLimit } from '../base/limits.js';
import { characterOf } from '../base/units.js';
import { percentDecode } from '../percent/decode.js';
import { escapeByte, escapeNonASCII } from '../percent/encode.js';
import type { LegacyDecoder } from './legacy-decoder.js';

export const UTF8: LegacyDecoder = {
  decode: (segment) => percentDecode(segment, 'refuse'),
  encode: (name) => escapeNonASCII(name.replaceAll('%', '%25')),
};

/** A segment as text, in which a raw byte beyond ASCII is written as its escape. */
export function segmentText(segment: string | Uint8Array): string {
  if (typeof segment === 'string') return withinShortLimit(segment);
  // Not `instanceof`, which is false for what comes from another realm, as under jest.
  if (segment?.[Symbol.toStringTag] !== 'Uint8Array')
    throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a path segment: a string or a Uint8Array');
  withinShortLimit(segment);

  const spell = (byte: number): string => (byte < 0x80 ? characterOf(byte) : escapeByte(byte));
  return Array.from(segment, spell).join('');
}
