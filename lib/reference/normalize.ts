import { textOf, type Reference } from '../base/arguments.js';
import { codePointAt, unitsOf } from '../base/units.js';
import { unicodeHost, withUnicodeHost } from '../mapping/domain.js';
import { pinned } from '../mapping/pinning.js';
import { escapeUnreadable } from '../mapping/to-iri.js';
import { decodeNonASCII } from '../percent/decode.js';
import { DISALLOWED_IN_IRI } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { join, locate } from '../syntax/components.js';
import { comparisonForm, isSameForm } from './comparison.js';

// An ordinary web address, with no port, dot segment, excluded character or unsettled escape,
// needs only decoding. That takes about half the time.
const WEB_ADDRESS = new RegExp(`^https?://[-a-z\\d._]{1,253}/[^${DISALLOWED_IN_IRI.ascii}]*$`);
const UNSETTLED = /\/\.|%(?![89A-F][\dA-F]|2[\dA-CF]|3[A-F])/;

/** Long text is escaped in pieces, as the whole, at nine units for one, would be held twice. */
const PIECE_LENGTH = 0x10000;

export interface NormalizeOptions {
  /** Whether the fragment is kept. Default: true. */
  fragment?: boolean | undefined;
  /**
   * Gives a key for finding duplicates, never for fetching: it also applies NFC, reads `+` in a web
   * query as a space, and decodes the escapes of `!$'()*,;:@[]` after the host. Default: false.
   */
  loose?: boolean | undefined;
}

/**
 * One key for all spellings of an address (RFC 3986 §6.2.2 and §6.2.3), as a readable IRI.
 * Unless it is `loose`, Unicode is not normalized, as that would name another resource.
 *
 * @example
 * normalize('HTTP://A.example:80/a/../%7Ecaf%c3%a9'); // 'http://a.example/~café'
 */
export function normalize(reference: Reference, options?: NormalizeOptions): string {
  const text = comparedText(reference, options);
  if (!options?.loose && WEB_ADDRESS.test(text) && !UNSETTLED.test(text)) {
    return withUnicodeHost(escapeUnreadable(decodeNonASCII(text)));
  }
  const { scheme, userinfo, host, port, path, query, fragment } = comparisonForm(
    text,
    options?.loose,
  );
  return join({
    scheme,
    userinfo: userinfo && spell(userinfo),
    host: host && unicodeHost(scheme, spell(host)),
    port: port && spell(port),
    path: spell(path),
    query: query && spell(query),
    fragment: fragment && spell(fragment),
  });
}

/**
 * Whether two references normalize alike (draft §3.3).
 *
 * @example
 * equals('/書籍', '/%E6%9B%B8%E7%B1%8D'); // true
 * equals('?q=a+b', '?q=a%20b', { loose: true }); // true
 */
export function equals(a: Reference, b: Reference, options?: NormalizeOptions): boolean {
  const first = comparedText(a, options);
  const second = comparedText(b, options);
  return (
    first === second ||
    isSameForm(comparisonForm(first, options?.loose), comparisonForm(second, options?.loose))
  );
}

function comparedText(reference: Reference, options: NormalizeOptions | undefined): string {
  const text = pinned(textOf(reference));
  return options?.fragment === false ? text.slice(0, locate(text).queryEnd) : text;
}

/** Escapes again what the form that comparison uses has decoded, and an IRI may not hold. */
function spell(component: string): string {
  let spelled = '';
  for (let start = 0, end; start < component.length; start = end) {
    end = endOfPiece(component, start);
    spelled += escapeUnreadable(percentEncode(component.slice(start, end), DISALLOWED_IN_IRI));
  }
  return spelled;
}

/** A piece ends before what will be an escape, as that combines with nothing before it. */
function endOfPiece(text: string, start: number): number {
  if (text.length - start <= PIECE_LENGTH) return text.length;
  let end = start;
  while (end < text.length) {
    const codePoint = codePointAt(text, end);
    if (end - start >= PIECE_LENGTH && DISALLOWED_IN_IRI.has(codePoint)) break;
    end += unitsOf(codePoint);
  }
  return end;
}
