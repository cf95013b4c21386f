// The one spelling in which patterns and input meet. Unlike `toIRI`, it decodes a character
// whatever stands next to it, so that a piece of a text is spelled as it is in the whole.

import { ESCAPED_RANGES } from '../base/characters.js';
import { replaceEach } from '../base/splicer.js';
import { characterOf } from '../base/units.js';
import { unicodeDomain } from '../host/domain.js';
import { decodeNonASCII, hasNonASCIIEscape } from '../percent/decode.js';
import { EncodeSet } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';

const ESCAPED_SET = new EncodeSet('');
const NON_ASCII_ESCAPES = /(?:%[89a-f][\da-f])+/gi;

/** A `%`, or a unit of the escaped set, which holds the halves of every character past U+FFFF. */
const MAY_KEEP_ESCAPES = new RegExp(
  `[%${ESCAPED_RANGES.filter(([first]) => first <= 0xffff)
    .map(([first, last = first]) => `${characterOf(first)}-${characterOf(last)}`)
    .join('')}]`,
);

/** For parsed text. The escaped set and bytes that are not UTF-8 stay escaped, in capitals. */
export function readableText(text: string): string {
  if (!hasNonASCIIEscape(text)) return text;
  const decoded = decodeNonASCII(text);
  if (!MAY_KEEP_ESCAPES.test(decoded)) return decoded;
  return replaceEach(escapeEscapedSet(decoded), NON_ASCII_ESCAPES, (escapes) =>
    escapes.toUpperCase(),
  );
}

/** Readable text with the escaped set raw too. It is what is matched, so no character is cut. */
export function charactersOf(readable: string): string {
  return readable.includes('%') ? decodeNonASCII(readable) : readable;
}

/** From `charactersOf` back to readable text. */
export function escapeEscapedSet(text: string): string {
  return percentEncode(text, ESCAPED_SET);
}

/** Label by label, so that one with bad Punycode does not change how the others match. */
export function readableHostname(hostname: string): string {
  const text = readableText(hostname);
  if (!text.includes('xn--')) return text;
  return replaceEach(text, /[^.]+/g, (label) => unicodeDomain(label));
}
