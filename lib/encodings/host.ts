// A host is never in a legacy encoding: it is Punycode, or escaped UTF-8 (RFC 3986 §3.2.2).

import { toIRI } from '../mapping/to-iri.js';
import { toURI } from '../mapping/to-uri.js';

/** The host as `toURI` writes it. */
export function uriHost(scheme: string | undefined, host: string): string {
  return convertHost(toURI, scheme, host);
}

/** The host as `toIRI` writes it, where `uriHost` gives the same bytes back. */
export function iriHost(scheme: string | undefined, host: string): string {
  const readable = convertHost(toIRI, scheme, host);
  const settle = (text: string): string =>
    text.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
  return readable === host || settle(uriHost(scheme, readable)) === settle(host) ? readable : host;
}

function convertHost(
  convert: (reference: string) => string,
  scheme: string | undefined,
  host: string,
): string {
  const prefix = scheme === undefined ? '//' : `${scheme}://`;
  return convert(prefix + host).slice(prefix.length);
}
