import { textOf, type Reference } from '../checks/arguments.js';
import { comparisonForm, isSameForm } from '../mapping/comparison.js';
import { unicodeHost, withUnicodeHost } from '../mapping/host.js';
import { escapeUnreadable } from '../mapping/readable.js';
import { decodeNonASCII } from '../percent/decode.js';
import { DISALLOWED_IN_IRI } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { join, type Components } from '../syntax/components.js';
import { locate } from '../syntax/offsets.js';
import { classOf } from '../unicode/ascii.js';
import { removeInnerDotSegments } from './relative-path.js';

// An ordinary web address, with no port, dot segment, excluded character or unsettled escape,
// needs only decoding. That takes about half the time.
const WEB_ADDRESS = new RegExp(`^https?://[-a-z\\d._]+/[^${classOf(DISALLOWED_IN_IRI.ascii)}]*$`);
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
  if (options?.fragment === false) text = text.slice(0, locate(text).queryEnd);
  if (WEB_ADDRESS.test(text) && !UNSETTLED.test(text)) {
    return withUnicodeHost(escapeUnreadable(decodeNonASCII(text)));
  }
  const { scheme, userinfo, host, port, path, query, fragment } = formOf(text);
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
 */
export function equals(a: Reference, b: Reference): boolean {
  const first = textOf(a);
  const second = textOf(b);
  return first === second || isSameForm(formOf(first), formOf(second));
}

/** Escapes again what the form that comparison uses has decoded, and an IRI may not hold. */
function spell(component: string): string {
  return escapeUnreadable(percentEncode(component, DISALLOWED_IN_IRI));
}

function formOf(text: string): Components {
  return comparisonForm(text, removeInnerDotSegments);
}
