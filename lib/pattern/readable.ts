// The one spelling in which patterns and input meet. Unlike `toIRI`, it decodes a character
// whatever stands next to it, so that a piece of a text is spelled as it is in the whole.

import { replaceEach } from '../base/splicer.js';
import { unicodeDomain } from '../host/domain.js';
import { decodeNonASCII, hasNonASCIIEscape } from '../percent/decode.js';
import { EncodeSet } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';

const ESCAPED_SET = new EncodeSet('');
const NON_ASCII_ESCAPES = /(?:%[89a-f][\da-f])+/gi;

/** For parsed text. The escaped set and bytes that are not UTF-8 stay escaped, in capitals. */
export function readableText(text: string): string {
  if (!hasNonASCIIEscape(text)) return text;
  const decoded = percentEncode(decodeNonASCII(text), ESCAPED_SET);
  if (!decoded.includes('%')) return decoded;
  return replaceEach(decoded, NON_ASCII_ESCAPES, (escapes) => escapes.toUpperCase());
}

/** Label by label, so that one with bad Punycode does not change how the others match. */
export function readableHostname(hostname: string): string {
  const text = readableText(hostname);
  if (!text.includes('xn--')) return text;
  return replaceEach(text, /[^.]+/g, (label) => unicodeDomain(label));
}
