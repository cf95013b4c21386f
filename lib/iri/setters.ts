// The Standard's component setters. Each gives the new `href`, or `undefined` to ignore the value.

import { findHostEnd, parsePort, serializeCredentials } from '../parser/authority.js';
import { escapeFragment, escapeQuery, escapeUserinfo } from '../parser/encode-sets.js';
import { failed } from '../parser/failure.js';
import { parseFileHost, parseHost } from '../parser/host.js';
import type { Layout } from '../parser/layout.js';
import { parsePath, serializeHostlessPath, withForwardSlashes } from '../parser/path.js';
import { removeTabsAndNewlines } from '../parser/whitespace.js';
import { defaultPort, isSpecial, schemeEnd } from '../syntax/schemes.js';

export type Setter = (url: Layout, value: string) => string | undefined;

function canHaveCredentialsOrPort(url: Layout): boolean {
  return url.hostStart < url.hostEnd && url.scheme !== 'file';
}

function hasCredentialsOrPort(url: Layout): boolean {
  return url.hasCredentials || url.portSuffix !== '';
}

export const withProtocol: Setter = (url, value) => {
  const input = `${removeTabsAndNewlines(value)}:`;
  const colon = schemeEnd(input);
  if (colon < 0) return undefined;
  const scheme = input.slice(0, colon).toLowerCase();
  if (isSpecial(scheme) !== url.special) return undefined;
  if (scheme === 'file' && hasCredentialsOrPort(url)) return undefined;
  if (url.scheme === 'file' && url.hostname === '') return undefined;

  const isDefaultPort = url.portSuffix.slice(1) === defaultPort(scheme);
  const href = isDefaultPort ? url.splice(url.hostEnd, url.pathStart, '') : url.href;
  return scheme + href.slice(url.scheme.length);
};

function withCredentials(url: Layout, username: string, password: string): string | undefined {
  if (!canHaveCredentialsOrPort(url)) return undefined;
  return url.splice(url.protocolEnd + 2, url.hostStart, serializeCredentials(username, password));
}

export const withUsername: Setter = (url, value) =>
  withCredentials(url, escapeUserinfo(value), url.password);

export const withPassword: Setter = (url, value) =>
  withCredentials(url, url.username, escapeUserinfo(value));

/** The port, with its colon, that `input` starts with; or else the present one. */
function leadingPort(url: Layout, input: string): string {
  const digits = /^\d+/.exec(input)?.[0];
  const port = digits === undefined ? url.portSuffix : parsePort(digits, url.scheme);
  return failed(port) ? url.portSuffix : port;
}

function withHostAndPort(url: Layout, value: string, takesPort: boolean): string | undefined {
  if (url.hasOpaquePath) return undefined;
  const text = removeTabsAndNewlines(value);
  const [input = ''] = text.split(url.special ? /[/?#\\]/ : /[/?#]/, 1);
  if (url.scheme === 'file') {
    const host = parseFileHost(input);
    return failed(host) ? undefined : url.splice(url.hostStart, url.hostEnd, host);
  }

  const hostEnd = findHostEnd(input, 0);
  const hasPort = hostEnd < input.length;
  if (hasPort && !takesPort) return undefined;
  if (hostEnd === 0 && (hasPort || url.special || hasCredentialsOrPort(url))) return undefined;
  const host = parseHost(input.slice(0, hostEnd), url.special);
  if (failed(host)) return undefined;
  const slashes = url.hasAuthority ? '' : '//';
  return url.splice(
    url.hostStart,
    url.pathStart,
    slashes + host + leadingPort(url, input.slice(hostEnd + 1)),
  );
}

export const withHost: Setter = (url, value) => withHostAndPort(url, value, true);

export const withHostname: Setter = (url, value) => withHostAndPort(url, value, false);

export const withPort: Setter = (url, value) => {
  if (!canHaveCredentialsOrPort(url)) return undefined;
  return url.splice(
    url.hostEnd,
    url.pathStart,
    value && leadingPort(url, removeTabsAndNewlines(value)),
  );
};

export const withPathname: Setter = (url, value) => {
  if (url.hasOpaquePath) return undefined;
  const { special, hasAuthority } = url;
  const input = removeTabsAndNewlines(value);
  const staysEmpty = input === '' && hasAuthority && !special;
  const path = staysEmpty ? '' : parsePath(special ? withForwardSlashes(input) : input, url.scheme);
  return (
    url.root + (hasAuthority ? path : serializeHostlessPath(path)) + url.href.slice(url.pathEnd)
  );
};

export const withSearch: Setter = (url, value) => {
  const query = escapeQuery(removeTabsAndNewlines(value), url.special);
  return url.splice(
    url.pathEnd,
    url.queryEnd,
    value === '' || value[0] === '?' ? query : `?${query}`,
  );
};

export const withHash: Setter = (url, value) => {
  const fragment = escapeFragment(removeTabsAndNewlines(value));
  return (
    url.href.slice(0, url.queryEnd) + (value === '' || value[0] === '#' ? fragment : `#${fragment}`)
  );
};
