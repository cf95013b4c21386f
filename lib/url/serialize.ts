// The ASCII form of a record, which is what the Standard's serializer gives.

import { isASCII, isASCIIBetween } from '../base/ascii.js';
import { Failure } from '../base/errors.js';
import { sliceOf } from '../base/units.js';
import { encodeLabels } from '../host/punycode.js';
import { escapeHref, escapeNonASCII } from '../percent/encode.js';
import { FILE, HTTP, HTTPS } from '../syntax/schemes.js';
import { parseURL } from './parser/parse.js';
import { hostnameOf, pathnameOf, protocolOf, type URLRecord } from './record.js';

/** A domain is kept in Unicode only where IDNA would not change it, so Punycode is enough. */
export function uriHostnameOf(url: URLRecord): string {
  const hostname = hostnameOf(url);
  if (isASCII(hostname)) return hostname;
  return url.special ? encodeLabels(hostname) : escapeNonASCII(hostname);
}

export function uriHostOf(url: URLRecord): string {
  return uriHostnameOf(url) + sliceOf(url.href, url.hostEnd, url.pathStart);
}

/** https://url.spec.whatwg.org/#concept-url-serializer */
export function uriHrefOf(url: URLRecord): string {
  const { href } = url;
  if (isASCIIBetween(href, url.hostStart, url.hostEnd)) return escapeHref(href);
  return escapeHref(
    sliceOf(href, 0, url.hostStart) + uriHostnameOf(url) + sliceOf(href, url.hostEnd),
  );
}

/** https://url.spec.whatwg.org/#concept-url-origin */
export function originOf(url: URLRecord): string {
  const { special } = url;
  if (special && special !== FILE) return `${special.protocol}//${uriHostOf(url)}`;
  if (protocolOf(url) !== 'blob:') return 'null';
  const inner = parseURL(pathnameOf(url));
  const isWeb = !(inner instanceof Failure) && (inner.special === HTTP || inner.special === HTTPS);
  return isWeb ? originOf(inner) : 'null';
}
