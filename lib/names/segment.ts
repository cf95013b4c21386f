// A requested path segment, and the name that it spells in UTF-8.

import type { LegacyDecoder } from '../mapping/legacy-decoder.js';
import { MAX_SHORT_LENGTH, SHORT_TOO_LONG, withinShortLimit } from '../syntax/short-text.js';
import { escapeByte, escapeNonASCII } from '../unicode/escape.js';
import { hasNonASCIIEscape } from '../unicode/non-ascii-escape.js';
import { unescapeAll, unescapeNonASCII } from '../unicode/unescape.js';

export const UTF8: LegacyDecoder = {
  decode(segment) {
    const name = unescapeAll(segment);
    // An escape that is left in the name is either not UTF-8, or came from a `%25`.
    return hasNonASCIIEscape(name) && hasNonASCIIEscape(unescapeNonASCII(segment))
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
