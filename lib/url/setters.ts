// The setters of the Standard's URL class. https://url.spec.whatwg.org/#dom-url-protocol
// Each reads the new value alone, splices it into the `href`, and shifts the offsets after it.

import { Failure } from '../base/errors.js';
import { MAX_HREF_LENGTH } from '../base/limits.js';
import { lengthOf, sliceOf } from '../base/units.js';
import { FRAGMENT_SET, USERINFO_SET, type EncodeSet } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { hasAuthority } from '../syntax/components.js';
import { FILE, protocolLength, specialSchemeOf } from '../syntax/schemes.js';
import { findAuthorityEnd, findHostEnd, removeTabsAndNewlines, skipDigits } from './input.js';
import { parseHostOf, serializePort } from './parser/authority.js';
import { parseNewPath, querySetOf } from './parser/path.js';
import {
  credentialsStart,
  credentialsOf,
  hasCredentials,
  hasOpaquePath,
  pathnameOf,
  portOf,
  recordOf,
  type URLRecord,
} from './record.js';

/** Gives a new record, or the same one for a value that is to be ignored. */
export type Setter = (url: URLRecord, value: string) => URLRecord;

/** In their order in an `href`. */
const enum Component {
  Scheme,
  Credentials,
  Host,
  Port,
  Path,
  Query,
  Fragment,
}

export const setProtocol: Setter = (url, value) => {
  const input = `${removeTabsAndNewlines(value)}:`;
  const protocol = sliceOf(input, 0, protocolLength(input)).toLowerCase();
  const special = specialSchemeOf(protocol);
  if (protocol === '' || !special !== !url.special) return url;
  if (special === FILE && hasCredentialsOrPort(url)) return url;
  if (url.special === FILE && url.hostStart === url.hostEnd) return url;

  const changed = spliced(url, Component.Scheme, 0, url.protocolEnd, protocol);
  // The port may be the default of the new scheme.
  return setPort(recordOf(changed.href, special, changed), portOf(url));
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
  return spliced(url, Component.Credentials, credentialsStart(url), url.hostStart, credentials);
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
    url = spliced(url, Component.Path, url.pathStart, url.pathEnd, pathnameOf(url));
    url = spliced(url, Component.Credentials, url.protocolEnd, url.protocolEnd, '//');
  }
  url = spliced(url, Component.Host, url.hostStart, url.hostEnd, host);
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
  return spliced(url, Component.Port, url.hostEnd, url.pathStart, port);
};

export const setPathname: Setter = (url, value) => {
  const path = hasOpaquePath(url) ? undefined : parseNewPath(value, url);
  return path === undefined ? url : spliced(url, Component.Path, url.pathStart, url.pathEnd, path);
};

export const setSearch: Setter = (url, value) =>
  spliced(
    url,
    Component.Query,
    url.pathEnd,
    url.queryEnd,
    delimited('?', value, querySetOf(url.special)),
  );

export const setHash: Setter = (url, value) =>
  spliced(
    url,
    Component.Fragment,
    url.queryEnd,
    lengthOf(url.href),
    delimited('#', value, FRAGMENT_SET),
  );

/** A query or a fragment with its delimiter. The empty string removes it. */
function delimited(delimiter: string, value: string, set: EncodeSet): string {
  const text = percentEncode(removeTabsAndNewlines(value), set);
  return value === '' || value[0] === delimiter ? text : delimiter + text;
}

/** A new record, with `text` in place of a component, and the offsets after it shifted. */
function spliced(
  url: URLRecord,
  component: Component,
  start: number,
  end: number,
  text: string,
): URLRecord {
  // So long a text is not even read, which would copy it.
  if (lengthOf(text) > MAX_HREF_LENGTH) return url;
  const shift = lengthOf(text) - (end - start);
  return {
    href: sliceOf(url.href, 0, start) + text + sliceOf(url.href, end),
    special: url.special,
    protocolEnd: url.protocolEnd + (component <= Component.Scheme ? shift : 0),
    hostStart: url.hostStart + (component <= Component.Credentials ? shift : 0),
    hostEnd: url.hostEnd + (component <= Component.Host ? shift : 0),
    pathStart: url.pathStart + (component <= Component.Port ? shift : 0),
    pathEnd: url.pathEnd + (component <= Component.Path ? shift : 0),
    queryEnd: url.queryEnd + (component <= Component.Query ? shift : 0),
  };
}

function hasCredentialsOrPort(url: URLRecord): boolean {
  return hasCredentials(url) || url.hostEnd < url.pathStart;
}

/** https://url.spec.whatwg.org/#cannot-have-a-username-password-port */
function canHaveCredentialsOrPort(url: URLRecord): boolean {
  return url.hostStart < url.hostEnd && url.special !== FILE;
}
