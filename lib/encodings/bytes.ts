// The bytes that ASCII text spells. A trail byte may be raw, as in `%83A`.

import { ESCAPE_LENGTH, escapedByteAt, percentDecode } from '../percent/decode.js';
import { escapeByte } from '../percent/encode.js';

/** Raw non-ASCII characters are no bytes (draft §2.4, step 1), so each run is read by itself. */
export function asciiRunsOf(text: string): Iterable<RegExpExecArray> {
  return text.matchAll(/[\0-\x7F]+/g);
}

/** The byte that is spelled at `index`, raw or escaped. */
function byteAt(ascii: string, index: number): number {
  return escapedByteAt(ascii, index) ?? ascii.charCodeAt(index);
}

/** Where the spelling of the byte at `index` ends. */
export function afterByte(ascii: string, index: number): number {
  return index + (escapedByteAt(ascii, index) === undefined ? 1 : ESCAPE_LENGTH);
}

/** Where the bytes of `escapes` end, if they are spelled at `index`. */
export function afterBytes(ascii: string, index: number, escapes: string): number | undefined {
  for (let i = 0; i < escapes.length; i = afterByte(escapes, i)) {
    if (byteAt(ascii, index) !== byteAt(escapes, i)) return undefined;
    index = afterByte(ascii, index);
  }
  return index;
}

export function bytesOf(ascii: string): Uint8Array {
  const bytes = new Uint8Array(ascii.length);
  let length = 0;
  for (let index = 0; index < ascii.length; length++) {
    const escaped = escapedByteAt(ascii, index);
    bytes[length] = escaped ?? ascii.charCodeAt(index);
    index += escaped === undefined ? 1 : ESCAPE_LENGTH;
  }
  return bytes.slice(0, length);
}

export function isUTF8(text: string): boolean {
  return percentDecode(text, 'refuse') !== undefined;
}

export function escapeBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, escapeByte).join('');
}
