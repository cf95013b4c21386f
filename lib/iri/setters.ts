// The Standard's component setters.

import { parsePort, splitUserinfo, toUserinfo } from '../parser/authority.js';
import { escapeFragment, escapeQuery, escapeSpecialQuery } from '../parser/encode-sets.js';
import { failed } from '../parser/failure.js';
import { parseHost } from '../parser/host.js';
import { parsePath } from '../parser/path.js';
import {
  hasOpaquePath,
  recordOf,
  startOfFragment,
  startOfPath,
  startOfQuery,
  type URLRecord,
} from '../parser/record.js';
import { removeTabsAndNewlines } from '../parser/whitespace.js';
import { findHostEnd, join } from '../syntax/components.js';
import { isSpecial, schemeEnd } from '../syntax/schemes.js';

/** Gives the new `href`, which is the old one for a value that is to be ignored. */
export type Setter = (href: string, value: string) => string;

function onRecord(change: (url: URLRecord, value: string) => void): Setter {
  return (href, value) => {
    const url = recordOf(href);
    change(url, value);
    return join(url);
  };
}

function canHaveCredentialsOrPort(url: URLRecord): boolean {
  return !!url.host && url.scheme !== 'file';
}

export const setProtocol = onRecord((url, value) => {
  const input = `${removeTabsAndNewlines(value)}:`;
  const colon = schemeEnd(input);
  const scheme = input.slice(0, colon).toLowerCase();
  if (colon < 0 || isSpecial(scheme) !== isSpecial(url.scheme)) return;
  if (scheme === 'file' ? url.userinfo || url.port : url.scheme === 'file' && !url.host) return;
  url.scheme = scheme;
  // The port may be the default of the new scheme.
  changePort(url, url.port ?? '');
});

export const setUsername = onRecord((url, value) => {
  if (canHaveCredentialsOrPort(url))
    url.userinfo = toUserinfo(value, splitUserinfo(url.userinfo)[1]);
});

export const setPassword = onRecord((url, value) => {
  if (canHaveCredentialsOrPort(url))
    url.userinfo = toUserinfo(splitUserinfo(url.userinfo)[0], value);
});

function changeHost(url: URLRecord, value: string, takesPort = true): void {
  const [input = ''] = removeTabsAndNewlines(value).split(
    isSpecial(url.scheme) ? /[/?#\\]/ : /[/?#]/,
    1,
  );
  const end = url.scheme === 'file' ? input.length : findHostEnd(input);
  const port = input.slice(end + 1);
  if (hasOpaquePath(url) || (end < input.length && (end === 0 || !takesPort))) return;
  const host = parseHost(input.slice(0, end), url);
  if (failed(host)) return;
  url.host = host;
  if (port) changePort(url, port);
}

export const setHost = onRecord(changeHost);

export const setHostname = onRecord((url, value) => changeHost(url, value, false));

function changePort(url: URLRecord, value: string): void {
  const digits = /^\d+/.exec(removeTabsAndNewlines(value))?.[0];
  const port = parsePort(digits, url.scheme);
  if (canHaveCredentialsOrPort(url) && (digits || !value) && !failed(port)) url.port = port;
}

export const setPort = onRecord(changePort);

// The last three are the ones that programs call most. Splicing spares them a record.

export const setPathname: Setter = (href, value) => {
  let input = removeTabsAndNewlines(value);
  if (/^https?:/.test(href) && !input.includes('\\')) {
    return (
      href.slice(0, startOfPath(href)) + parsePath(input, 'https') + href.slice(startOfQuery(href))
    );
  }
  const url = recordOf(href);
  if (hasOpaquePath(url)) return href;
  if (isSpecial(url.scheme)) input = input.replaceAll('\\', '/') || '/';
  url.path = input || url.host === undefined ? parsePath(input, url.scheme) : '';
  return join(url);
};

export const setSearch: Setter = (href, value) => {
  // The two kinds of query differ only in the apostrophe.
  const special = value.includes("'") && isSpecial(recordOf(href).scheme);
  const search = (special ? escapeSpecialQuery : escapeQuery)(delimited('?', value));
  return href.slice(0, startOfQuery(href)) + search + href.slice(startOfFragment(href));
};

export const setHash: Setter = (href, value) =>
  href.slice(0, startOfFragment(href)) + escapeFragment(delimited('#', value));

/** A query or a fragment with its delimiter. The empty string removes it. */
function delimited(delimiter: string, value: string): string {
  const text = removeTabsAndNewlines(value);
  return !value || value[0] === delimiter ? text : delimiter + text;
}
