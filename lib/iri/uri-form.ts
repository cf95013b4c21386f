// What the Standard's `URL` would hold: the one step that the parser leaves until it is asked for.

import { domainToASCII } from '../mapping/idna.js';
import { failed } from '../parser/failure.js';
import { parse } from '../parser/parse.js';
import { recordOf, type URLRecord } from '../parser/record.js';
import { defaultPort, isSpecial } from '../syntax/schemes.js';
import { isASCII } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';

export function uriHostnameOf({ scheme, host = '' }: URLRecord): string {
  return isASCII(host) ? host : (isSpecial(scheme) && domainToASCII(host)) || escapeNonASCII(host);
}

export function withPort(hostname: string, { port }: URLRecord): string {
  return port ? `${hostname}:${port}` : hostname;
}

/** The Standard's origin of a URL, serialized. */
export function originOf(url: URLRecord): string {
  if (defaultPort(url.scheme)) return `${url.scheme}://${withPort(uriHostnameOf(url), url)}`;
  const inner = url.scheme === 'blob' ? parse(url.path) : '';
  return failed(inner) || !/^https?:/.test(inner) ? 'null' : originOf(recordOf(inner));
}
