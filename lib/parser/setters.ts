// The setters of the Standard's URL class. https://url.spec.whatwg.org/#dom-url-protocol
// Each reads the new value alone, splices it into the `href`, and shifts the offsets after it.

import { Failure } from '../checks/failure.js';
import { parseHost } from '../host/host.js';
import { QUERY_SET } from '../percent/encode-sets.js';
import { escapeByte } from '../percent/encode.js';
import { hasAuthority } from '../syntax/offsets.js';
import { FILE, protocolLength, specialScheme } from '../syntax/schemes.js';
import { isASCII } from '../unicode/ascii.js';
import { NUMBER_SIGN, QUESTION_MARK } from '../unicode/codes.js';
import { replaceEach } from '../unicode/splicer.js';
import { isAt, lengthOf, sliceOf } from '../unicode/units.js';
import { portNumber, serializeCredentials, skipDigits } from './authority.js';
import { findAuthorityEnd, findHostEnd } from './boundaries.js';
import { Cursor } from './cursor.js';
import { fileHostOf } from './file.js';
import { finishWithPath, parsePath } from './path.js';
import { parseFragment, parseQuery } from './query.js';
import {
  authorityStart,
  credentialsOf,
  hasOpaquePath,
  IN_CREDENTIALS,
  IN_FRAGMENT,
  IN_HOST,
  IN_PATH,
  IN_QUERY,
  pathnameStart,
  portOf,
  type URLRecord,
} from './record.js';
import { hasTabOrNewline, removeTabsAndNewlines } from './whitespace.js';

/** Gives a new record, or the same one for a value that is to be ignored. */
export type Setter = (url: URLRecord, value: string) => URLRecord;

export const setProtocol: Setter = (url, value) => {
  const input = `${removeTabsAndNewlines(value)}:`;
  const protocol = input.slice(0, protocolLength(input)).toLowerCase();
  const special = specialScheme(protocol.slice(0, -1));
  if (protocol === '' || !special !== !url.special) return url;
  if (special === FILE && hasCredentialsOrPort(url)) return url;
  if (url.special === FILE && url.hostStart === url.hostEnd) return url;

  const changed = spliced(url, 0, url.protocolEnd, protocol);
  changed.special = special;
  changed.protocolEnd = protocol.length;
  changed.hostStart += protocol.length - url.protocolEnd;
  changed.hostEnd += protocol.length - url.protocolEnd;
  // The port may be the default of the new scheme.
  return url.hostEnd < url.pathStart ? setPort(changed, portOf(url)) : changed;
};

export const setUsername: Setter = (url, value) =>
  setCredentials(url, value, credentialsOf(url)[1]);

export const setPassword: Setter = (url, value) =>
  setCredentials(url, credentialsOf(url)[0], value);

function setCredentials(url: URLRecord, username: string, password: string): URLRecord {
  if (!canHaveCredentialsOrPort(url)) return url;
  const credentials = serializeCredentials(username, password);
  const changed = spliced(url, authorityStart(url), url.hostStart, credentials);
  changed.hostStart = authorityStart(url) + credentials.length;
  changed.hostEnd += changed.hostStart - url.hostStart;
  changed.nonASCII = withBit(url.nonASCII, IN_CREDENTIALS, !isASCII(credentials));
  return changed;
}

export const setHost: Setter = (url, value) => setHostAndPort(url, value, true);

export const setHostname: Setter = (url, value) => setHostAndPort(url, value, false);

function setHostAndPort(url: URLRecord, value: string, takesPort: boolean): URLRecord {
  if (hasOpaquePath(url)) return url;
  const { special } = url;
  const input = removeTabsAndNewlines(value);
  const end = findAuthorityEnd(input, 0, special);
  if (special === FILE) return withHost(url, fileHostOf(input.slice(0, end)));

  const hostEnd = findHostEnd(input, 0, end);
  const hasColon = hostEnd < end;
  if (hasColon && !takesPort) return url;
  if (hostEnd === 0 && (special || hasColon || hasCredentialsOrPort(url))) return url;
  const changed = withHost(url, parseHost(input.slice(0, hostEnd), special !== undefined));
  return changed !== url && hasColon ? withPort(changed, input.slice(hostEnd + 1)) : changed;
}

function withHost(url: URLRecord, host: string | Failure): URLRecord {
  if (host instanceof Failure) return url;
  const isNew = !hasAuthority(url);
  // A path that had no host no longer needs its `HOSTLESS_PREFIX`.
  const changed = isNew
    ? spliced(url, url.protocolEnd, pathnameStart(url), `//${host}`)
    : spliced(url, url.hostStart, url.hostEnd, host);
  if (isNew) changed.hostStart = authorityStart(url);
  changed.hostEnd = changed.hostStart + lengthOf(host);
  changed.pathStart = changed.hostEnd + (url.pathStart - url.hostEnd);
  changed.nonASCII = withBit(url.nonASCII, IN_HOST, !isASCII(host));
  return changed;
}

export const setPort: Setter = (url, value) => {
  if (!canHaveCredentialsOrPort(url)) return url;
  if (value === '') return spliced(url, url.hostEnd, url.pathStart, '');
  return withPort(url, removeTabsAndNewlines(value));
};

/** Reads the digits at the start of `input`, and ignores the rest. */
function withPort(url: URLRecord, input: string): URLRecord {
  const end = skipDigits(input, 0);
  const port = portNumber(input, 0, end);
  if (end === 0 || port instanceof Failure) return url;
  const written = port === url.special?.defaultPort ? '' : `:${port}`;
  return spliced(url, url.hostEnd, url.pathStart, written);
}

export const setPathname: Setter = (url, value) => {
  if (hasOpaquePath(url)) return url;
  const cursor = new Cursor(value);
  cursor.inherit(0, url, url.pathStart, ~IN_PATH);
  const staysEmpty = value === '' && !url.special && hasAuthority(url);
  if (!staysEmpty && parsePath(cursor, 0) < lengthOf(value)) {
    return setPathname(url, escapeDelimiters(value));
  }
  if (cursor.hasControl && hasTabOrNewline(value)) {
    return setPathname(url, removeTabsAndNewlines(value));
  }
  cursor.pathEnd = cursor.position(lengthOf(value));
  cursor.queryEnd = cursor.pathEnd + (url.queryEnd - url.pathEnd);
  finishWithPath(cursor);
  cursor.href += restOf(url, url.pathEnd);
  return cursor;
};

export const setSearch: Setter = (url, value) => {
  const cursor = new Cursor(value);
  cursor.inherit(0, url, url.pathEnd, ~IN_QUERY);
  if (value !== '' && !isAt(value, 0, QUESTION_MARK)) cursor.splice(0, 0, '?');
  let index = parseQuery(cursor, 0);
  while (index < lengthOf(value))
    index = parseQuery(cursor, cursor.encode(index, QUERY_SET, IN_QUERY));
  if (cursor.hasControl && hasTabOrNewline(value)) return setSearch(url, cleanValue('?', value));
  cursor.queryEnd = cursor.position(lengthOf(value));
  cursor.finish();
  cursor.href += restOf(url, url.queryEnd);
  return cursor;
};

export const setHash: Setter = (url, value) => {
  const cursor = new Cursor(value);
  cursor.inherit(0, url, url.queryEnd, ~IN_FRAGMENT);
  if (value !== '' && !isAt(value, 0, NUMBER_SIGN)) cursor.splice(0, 0, '#');
  parseFragment(cursor, 0);
  if (cursor.hasControl && hasTabOrNewline(value)) return setHash(url, cleanValue('#', value));
  cursor.finish();
  return cursor;
};

/** The delimiter is settled first: after a tab, it is part of the value. */
function cleanValue(delimiter: string, value: string): string {
  return removeTabsAndNewlines(value.startsWith(delimiter) ? value : delimiter + value);
}

/** In a new path, `?` and `#` end nothing. */
function escapeDelimiters(path: string): string {
  return replaceEach(path, /[?#]/g, (delimiter) => escapeByte(delimiter.charCodeAt(0)));
}

/** `url` with `text` in place of a part before its path, and the offsets from there on shifted. */
function spliced(url: URLRecord, start: number, end: number, text: string): URLRecord {
  const shift = lengthOf(text) - (end - start);
  const cursor = new Cursor(sliceOf(url.href, 0, start) + text + restOf(url, end));
  cursor.copy(url, url.nonASCII);
  cursor.pathStart += shift;
  cursor.pathEnd += shift;
  cursor.queryEnd += shift;
  return cursor;
}

function restOf({ href }: URLRecord, start: number): string {
  return sliceOf(href, start, lengthOf(href));
}

function withBit(bits: number, bit: number, isSet: boolean): number {
  return isSet ? bits | bit : bits & ~bit;
}

function hasCredentialsOrPort(url: URLRecord): boolean {
  return url.hostStart > authorityStart(url) || url.hostEnd < url.pathStart;
}

/** https://url.spec.whatwg.org/#cannot-have-a-username-password-port */
function canHaveCredentialsOrPort(url: URLRecord): boolean {
  return url.hostStart < url.hostEnd && url.special !== FILE;
}
