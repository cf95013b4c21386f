import { comparisonForm } from '../mapping/comparison.js';
import { decodeReadableFast, isAllReadableFast } from '../mapping/readable-fast.js';
import { withUnicodeHost } from '../mapping/unicode-host.js';
import { PLAIN_DOMAIN } from '../parser/host.js';
import { indexOrEnd } from '../syntax/components.js';
import { textOf, type Reference } from '../syntax/reference.js';
import { isASCII } from '../unicode/characters.js';
import { scanNonASCIIEscapes } from '../unicode/scan-escapes.js';
import { removeInnerDotSegments } from './relative-path.js';

// An ordinary web address, with no port, dot segment, excluded character or unsettled escape,
// needs only decoding. That spares escaping it first, and takes about half the time.
const WEB_ADDRESS = new RegExp(`^https?://${PLAIN_DOMAIN}/[^\\0- "<>\\\\^\`{|}\\x7F]*$`);
const UNSETTLED = /\/\.|%(?![89A-F][\dA-F]|2[\dA-CF]|3[A-F])/;

export interface NormalizeOptions {
  /** Whether the fragment is kept. Default: true. */
  fragment?: boolean | undefined;
}

/**
 * One key for all spellings of an address (RFC 3986 §6.2.2 and §6.2.3), as a readable IRI.
 * Unicode is not normalized, as that would name another resource.
 *
 * @example
 * normalize('HTTP://A.example:80/a/../%7Ecaf%c3%a9'); // 'http://a.example/~café'
 */
export function normalize(reference: Reference, options?: NormalizeOptions): string {
  let text = textOf(reference);
  if (options?.fragment === false) text = text.slice(0, indexOrEnd(text, '#'));
  if (WEB_ADDRESS.test(text) && !UNSETTLED.test(text)) {
    const decoded = scanNonASCIIEscapes(text);
    if (isASCII(decoded) || isAllReadableFast(decoded)) return withUnicodeHost(decoded);
  }
  // As `toIRI`, but with no size limit, which escaping may have taken the key past.
  return decodeReadableFast(withUnicodeHost(keyOf(text)));
}

/**
 * Whether two references normalize alike (draft §3.3).
 *
 * @example
 * equals('/書籍', '/%E6%9B%B8%E7%B1%8D'); // true
 */
export function equals(a: Reference, b: Reference): boolean {
  const first = textOf(a);
  const second = textOf(b);
  return first === second || keyOf(first) === keyOf(second);
}

function keyOf(text: string): string {
  return comparisonForm(text, removeInnerDotSegments);
}
