// A requested path segment, and the name that it spells in UTF-8.

import { MAX_SHORT_LENGTH, SHORT_TOO_LONG, withinShortLimit } from '../syntax/short-text.js';
import { escapeByte, escapeNonASCII } from '../unicode/escape.js';
import { unescapeAll, unescapeNonASCII } from '../unicode/unescape.js';

/** One encoding's way between names and segments. `legacyDecoder` of `iri-url/encodings` makes one. */
export interface SegmentDecoder {
  /** The name that a segment spells, or `undefined` if its bytes are not of this encoding. */
  decode(segment: string): string | undefined;
  /** A segment that `decode` reads as `name`, or `undefined` if the encoding cannot spell it. */
  encode(name: string): string | undefined;
}

const NON_ASCII_ESCAPE = /%[89a-f][\da-f]/i;

/** Whether encodings can differ over what a segment spells. */
export function dependsOnEncoding(segment: string): boolean {
  return NON_ASCII_ESCAPE.test(segment);
}

export const UTF8: SegmentDecoder = {
  decode(segment) {
    const name = unescapeAll(segment);
    // An escape that is left in the name is either not UTF-8, or came from a `%25`.
    return dependsOnEncoding(name) && dependsOnEncoding(unescapeNonASCII(segment))
      ? undefined
      : name;
  },
  encode: (name) => escapeNonASCII(name.replaceAll('%', '%25')),
};

/** A segment as text, in which a raw byte beyond ASCII is written as its escape. */
export function segmentText(segment: string | Uint8Array): string {
  if (typeof segment === 'string') return withinShortLimit(segment);
  // Not `instanceof`, which is false for what comes from another realm, as under jest.
  if (segment?.[Symbol.toStringTag] !== 'Uint8Array')
    throw new TypeError('Expected a path segment: a string or a Uint8Array');
  if (segment.length > MAX_SHORT_LENGTH) throw new TypeError(`Invalid text: ${SHORT_TOO_LONG}`);

  let text = '';
  for (const byte of segment) text += byte < 0x80 ? String.fromCharCode(byte) : escapeByte(byte);
  return text;
}
