// HTTP libraries hand each byte of a header or a target over as one Latin-1 unit.

import { withinMediumLimit } from '../base/limits.js';
import { replaceEach } from '../base/splicer.js';
import { percentDecode } from '../percent/decode.js';
import { escapeByte } from '../percent/encode.js';

const PAST_LATIN_1 = /[\u0100-\uFFFF]/;
const HIGH_BYTE = /[\x80-\xFF]/g;
const HIGH_BYTES = /[\x80-\xFF]+/g;

/** Bytes that are UTF-8 become text, and the others escapes. Escapes that came stay. */
export function textOfBytes(value: string): string {
  if (PAST_LATIN_1.test(withinMediumLimit(value))) return value;
  return replaceEach(value, HIGH_BYTES, (bytes) => {
    const escapes = replaceEach(bytes, HIGH_BYTE, (byte) => escapeByte(byte.charCodeAt(0)));
    return percentDecode(escapes, 'keep');
  });
}
