// The setters of the Standard's URL class. https://url.spec.whatwg.org/#dom-url-protocol
// Each reads the new value alone, splices it into the `href`, and shifts the offsets after it.

import { Failure } from '../checks/failure.js';
import { MAX_HREF_LENGTH } from '../checks/sizes.js';
import { EncodeSet } from '../percent/encode-set.js';
import { FRAGMENT_SET, USERINFO_SET } from '../percent/encode-sets.js';
import { escapeCodePoint, percentEncode } from '../percent/encode.js';
import { hasAuthority } from '../syntax/offsets.js';
import { FILE, protocolLength, specialSchemeOf } from '../syntax/schemes.js';
import { isASCII } from '../unicode/ascii.js';
import { position, replaceEach } from '../unicode/splicer.js';
import { flatten, lengthOf, sliceOf, unitAt } from '../unicode/units.js';
import { parseHostOf, serializePort, skipDigits } from './authority.js';
import {
  IN_CREDENTIALS,
  IN_FRAGMENT,
  IN_HOST,
  IN_PATH,
  IN_PORT,
  IN_QUERY,
  IN_SCHEME,
} from './bits.js';
import { findAuthorityEnd, findHostEnd } from './boundaries.js';
import { copyRecord, Cursor } from './cursor.js';
import { finishWithPath, parsePath } from './path.js';
import { querySetOf } from './query.js';
import {
  authorityStart,
  credentialsOf,
  hasOpaquePath,
  pathnameOf,
  portOf,
  type URLRecord,
} from './record.js';
import { removeTabsAndNewlines } from './whitespace.js';

/** Gives a new record, or the same one for a value that is to be ignored. */
export type Setter = (url: URLRecord, value: string) => URLRecord;

export const setProtocol: Setter = (url, value) => {
  const input = `${removeTabsAndNewlines(value)}:`;
  const protocol = sliceOf(input, 0, protocolLength(input)).toLowerCase();
  const special = specialSchemeOf(protocol);
  if (protocol === '' || !special !== !url.special) return url;
  if (special === FILE && hasCredentialsOrPort(url)) return url;
  if (url.special === FILE && url.hostStart === url.hostEnd) return url;

  const changed = spliced(url, IN_SCHEME, 0, url.protocolEnd, protocol);
  changed.special = special;
  // The port may be the default of the new scheme.
  return setPort(changed, portOf(url));
};

export const setUsername: Setter = (url, value) =>
  setCredentials(url, value, credentialsOf(url)[1]);

export const setPassword: Setter = (url, value) =>
  setCredentials(url, credentialsOf(url)[0], value);

function setCredentials(url: URLRecord, username: string, password: string): URLRecord {
  if (!canHaveCredentialsOrPort(url)) return url;
  const userinfo =
    percentEncode(username, USERINFO_SET) +
    (password && `:${percentEncode(password, USERINFO_SET)}`);
  const credentials = userinfo && `${userinfo}@`;
  return spliced(url, IN_CREDENTIALS, authorityStart(url), url.hostStart, credentials);
}

export const setHost: Setter = (url, value) => setHostAndPort(url, value, true);

export const setHostname: Setter = (url, value) => setHostAndPort(url, value, false);

function setHostAndPort(url: URLRecord, value: string, takesPort: boolean): URLRecord {
  const { special } = url;
  const input = removeTabsAndNewlines(value);
  const end = findAuthorityEnd(input, 0, special);
  const hostEnd = special === FILE ? end : findHostEnd(input, 0, end);
  const hasColon = hostEnd < end;
  const isMissing = hostEnd === 0 && hasCredentialsOrPort(url);
  if (hasOpaquePath(url) || isMissing || (hasColon && !takesPort)) return url;
  const host = parseHostOf(special, sliceOf(input, 0, hostEnd), hasColon);
  if (host instanceof Failure) return url;

  if (!hasAuthority(url)) {
    // A path that follows a host needs no `HOSTLESS_PREFIX`.
    url = spliced(url, IN_PATH, url.pathStart, url.pathEnd, pathnameOf(url));
    url = spliced(url, IN_CREDENTIALS, url.protocolEnd, url.protocolEnd, '//');
  }
  url = spliced(url, IN_HOST, url.hostStart, url.hostEnd, host);
  const port = sliceOf(input, hostEnd + 1, end);
  return port === '' ? url : setPort(url, port);
}

/** It reads the digits at the start, and ignores the rest. */
export const setPort: Setter = (url, value) => {
  const input = removeTabsAndNewlines(value);
  const end = skipDigits(input, 0);
  const port = serializePort(input, 0, end, url.special);
  const isIgnored = !canHaveCredentialsOrPort(url) || (end === 0 && value !== '');
  if (isIgnored || port instanceof Failure) return url;
  return spliced(url, IN_PORT, url.hostEnd, url.pathStart, port);
};

export const setPathname: Setter = (url, value) => {
  if (hasOpaquePath(url)) return url;
  const path = new Cursor(value);
  path.special = url.special;
  const staysEmpty = value === '' && !url.special && hasAuthority(url);
  if (!staysEmpty) parsePath(path, 0);
  const isCutShort = path.pathEnd < position(path, lengthOf(value));
  if (isCutShort || (path.mayNeedCleaning && removeTabsAndNewlines(value) !== value)) {
    // In a new path, `?` and `#` end nothing. What is written so far may be huge.
    path.blocks = undefined;
    return setPathname(
      url,
      replaceEach(removeTabsAndNewlines(value), /[?#]/g, (end) => escapeCodePoint(unitAt(end, 0))),
    );
  }
  if (path.pathEnd > MAX_HREF_LENGTH) return url;
  finishWithPath(path, hasAuthority(url));
  return spliced(url, IN_PATH, url.pathStart, url.pathEnd, path.href, path.nonASCII === 0);
};

export const setSearch: Setter = (url, value) =>
  spliced(url, IN_QUERY, url.pathEnd, url.queryEnd, delimited('?', value, querySetOf(url)));

export const setHash: Setter = (url, value) =>
  spliced(url, IN_FRAGMENT, url.queryEnd, lengthOf(url.href), delimited('#', value, FRAGMENT_SET));

/** A query or a fragment with its delimiter. The empty string removes it. */
function delimited(delimiter: string, value: string, set: EncodeSet): string {
  const text = percentEncode(removeTabsAndNewlines(value), set);
  return value === '' || value[0] === delimiter ? text : delimiter + text;
}

/**
 * A new record, with `text` in place of a component, and the offsets after it shifted.
 * A caller that knows `isAllASCII` saves a search.
 */
function spliced(
  url: URLRecord,
  component: number,
  start: number,
  end: number,
  text: string,
  isAllASCII?: boolean,
): URLRecord {
  // So long a text is not even read, which would copy it.
  if (lengthOf(text) > MAX_HREF_LENGTH) return url;
  const { href } = url;
  const shift = lengthOf(text) - (end - start);
  const changed = new Cursor(sliceOf(href, 0, start) + text + sliceOf(href, end));
  flatten(changed.href);
  copyRecord(changed, url, ~component);
  if (!(isAllASCII ?? isASCII(text))) changed.nonASCII |= component;
  if (component <= IN_SCHEME) changed.protocolEnd += shift;
  if (component <= IN_CREDENTIALS) changed.hostStart += shift;
  if (component <= IN_HOST) changed.hostEnd += shift;
  if (component <= IN_PORT) changed.pathStart += shift;
  if (component <= IN_PATH) changed.pathEnd += shift;
  if (component <= IN_QUERY) changed.queryEnd += shift;
  return changed;
}

function hasCredentialsOrPort(url: URLRecord): boolean {
  return url.hostStart > authorityStart(url) || url.hostEnd < url.pathStart;
}

/** https://url.spec.whatwg.org/#cannot-have-a-username-password-port */
function canHaveCredentialsOrPort(url: URLRecord): boolean {
  return url.hostStart < url.hostEnd && url.special !== FILE;
}
