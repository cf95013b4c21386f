// The Standard's component setters. Each changes a record, or leaves it for a value it ignores.

import { parsePort, splitUserinfo, toUserinfo } from '../parser/authority.js';
import { escapeFragment, escapeQuery } from '../parser/encode-sets.js';
import { failed } from '../parser/failure.js';
import { parseHost } from '../parser/host.js';
import { parsePath } from '../parser/path.js';
import { hasOpaquePath, type URLRecord } from '../parser/record.js';
import { removeTabsAndNewlines } from '../parser/whitespace.js';
import { hostEnd } from '../syntax/components.js';
import { isSpecial, schemeEnd } from '../syntax/schemes.js';

export type Setter = (url: URLRecord, value: string) => void;

function canHaveCredentialsOrPort(url: URLRecord): boolean {
  return !!url.host && url.scheme !== 'file';
}

export const setProtocol: Setter = (url, value) => {
  const input = `${removeTabsAndNewlines(value)}:`;
  const colon = schemeEnd(input);
  const scheme = input.slice(0, colon).toLowerCase();
  if (colon < 0 || isSpecial(scheme) !== isSpecial(url.scheme)) return;
  if (scheme === 'file' ? url.userinfo || url.port : url.scheme === 'file' && !url.host) return;
  url.scheme = scheme;
  // The port may be the default of the new scheme.
  setPort(url, url.port ?? '');
};

export const setUsername: Setter = (url, value) => {
  if (canHaveCredentialsOrPort(url))
    url.userinfo = toUserinfo(value, splitUserinfo(url.userinfo)[1]);
};

export const setPassword: Setter = (url, value) => {
  if (canHaveCredentialsOrPort(url))
    url.userinfo = toUserinfo(splitUserinfo(url.userinfo)[0], value);
};

export function setHost(url: URLRecord, value: string, takesPort = true): void {
  const [input = ''] = removeTabsAndNewlines(value).split(
    isSpecial(url.scheme) ? /[/?#\\]/ : /[/?#]/,
    1,
  );
  const end = url.scheme === 'file' ? input.length : hostEnd(input);
  const port = input.slice(end + 1);
  if (hasOpaquePath(url) || (end < input.length && (end === 0 || !takesPort))) return;
  const host = parseHost(input.slice(0, end), url);
  if (failed(host)) return;
  url.host = host;
  if (port) setPort(url, port);
}

export const setHostname: Setter = (url, value) => setHost(url, value, false);

export const setPort: Setter = (url, value) => {
  const digits = /^\d+/.exec(removeTabsAndNewlines(value))?.[0];
  const port = parsePort(digits, url.scheme);
  if (canHaveCredentialsOrPort(url) && (digits || !value) && !failed(port)) url.port = port;
};

export const setPathname: Setter = (url, value) => {
  if (hasOpaquePath(url)) return;
  const input = removeTabsAndNewlines(value);
  if (isSpecial(url.scheme))
    url.path = parsePath(input.includes('\\') ? input.replaceAll('\\', '/') : input, url.scheme);
  else url.path = input || url.host === undefined ? parsePath(input, url.scheme) : '';
};

/** A query or a fragment without its delimiter. The empty string removes it. */
function withoutDelimiter(value: string, delimiter: string): string | undefined {
  return value ? removeTabsAndNewlines(value[0] === delimiter ? value.slice(1) : value) : undefined;
}

export const setSearch: Setter = (url, value) => {
  const query = withoutDelimiter(value, '?');
  url.query = query && escapeQuery(query, isSpecial(url.scheme));
};

export const setHash: Setter = (url, value) => {
  const fragment = withoutDelimiter(value, '#');
  url.fragment = fragment && escapeFragment(fragment);
};
