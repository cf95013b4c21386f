// What the Standard's `URL` would hold: the one step that the parser leaves until it is asked for.

import { domainToASCII } from '../mapping/idna.js';
import { failed } from '../parser/failure.js';
import { Layout } from '../parser/layout.js';
import { parse } from '../parser/parse.js';
import { defaultPort } from '../syntax/schemes.js';
import { isASCII } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';

export function uriHostnameOf({ hostname, special }: Layout): string {
  if (isASCII(hostname)) return hostname;
  return (special && domainToASCII(hostname)) || escapeNonASCII(hostname);
}

export function uriOf(url: Layout): string {
  return escapeNonASCII(url.splice(url.hostStart, url.hostEnd, uriHostnameOf(url)));
}

/** The Standard's origin of a URL, serialized. */
export function originOf(url: Layout): string {
  if (defaultPort(url.scheme)) return `${url.scheme}://${uriHostnameOf(url)}${url.portSuffix}`;
  if (url.scheme !== 'blob') return 'null';
  const inner = parse(url.path);
  return failed(inner) || !/^https?:/.test(inner) ? 'null' : originOf(new Layout(inner));
}
