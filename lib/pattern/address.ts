// The components of a whole address, without their delimiters and in their readable spelling.

import { Failure } from '../base/errors.js';
import { sliceOf } from '../base/units.js';
import { parseURL } from '../url/parser/parse.js';
import {
  credentialsOf,
  hasCredentials,
  hostnameOf,
  pathnameOf,
  portOf,
  type URLRecord,
} from '../url/record.js';
import type { ByComponent } from './components.js';
import { fitsInputLimit, INPUT_TOO_LONG } from './limits.js';
import { readableHostname, readableText } from './readable.js';

export type Address = ByComponent<string>;

export function parseForPattern(input: string, base?: string): URLRecord | Failure {
  if (!fitsInputLimit(input) || (base && !fitsInputLimit(base))) return INPUT_TOO_LONG;
  const url = parseURL(input, base);
  // Parsing may have made it longer.
  return url instanceof Failure || fitsInputLimit(url.href) ? url : INPUT_TOO_LONG;
}

export function addressOfRecord(url: URLRecord): Address {
  const { href } = url;
  const credentials = hasCredentials(url) ? credentialsOf(url) : undefined;
  return madeReadable(href, {
    protocol: sliceOf(href, 0, url.protocolEnd - 1),
    username: credentials?.[0] ?? '',
    password: credentials?.[1] ?? '',
    hostname: hostnameOf(url),
    port: portOf(url),
    pathname: pathnameOf(url),
    search: sliceOf(href, url.pathEnd + 1, url.queryEnd),
    hash: sliceOf(href, url.queryEnd + 1),
  });
}

export function addressOfIRI(iri: URL): Address {
  return madeReadable(iri.href, {
    protocol: sliceOf(iri.protocol, 0, -1),
    username: iri.username,
    password: iri.password,
    hostname: iri.hostname,
    port: iri.port,
    pathname: iri.pathname,
    search: sliceOf(iri.search, 1),
    hash: sliceOf(iri.hash, 1),
  });
}

function madeReadable(href: string, address: Address): Address {
  // Most addresses have no escape, and no Punycode.
  if (!href.includes('%') && !address.hostname.includes('xn--')) return address;
  address.username &&= readableText(address.username);
  address.password &&= readableText(address.password);
  address.hostname &&= readableHostname(address.hostname);
  address.pathname &&= readableText(address.pathname);
  address.search &&= readableText(address.search);
  address.hash &&= readableText(address.hash);
  return address;
}
