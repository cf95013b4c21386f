// The one form that all spellings of a reference share (draft §3.3; RFC 3986 §6.2.2 and §6.2.3).

import { punycodeHost } from '../mapping/host.js';
import { settle, settleFragment, settleHost } from '../mapping/spelling.js';
import { split, type Components } from '../syntax/components.js';
import { removeDotSegments } from '../syntax/dot-segments.js';
import { indexOrEnd } from '../syntax/offsets.js';
import { FILE, specialScheme } from '../syntax/schemes.js';
import { rewriteFragment } from './directive.js';
import { loosen } from './loose.js';
import { removeInnerDotSegments } from './relative-path.js';

const LEADING_ZEROS = /^0+(?=\d)/;

// Most references, and nearly all hosts, have only the one spelling.
const PERCENT_OR_SURROGATE = /[%\uD800-\uDFFF]/;
const PLAIN_HOST = /^[-a-z\d._]*$/;

export function comparisonForm(text: string, isLoose: boolean | undefined): Components {
  const given = split(text);
  given.scheme &&= given.scheme.toLowerCase();
  const settled = PERCENT_OR_SURROGATE.test(text) ? settleEach(given) : given;
  const parts = isLoose ? loosen(settled) : settled;
  parts.host &&= hostForm(parts.scheme, parts.host);
  parts.port ||= undefined;
  parts.path = pathForm(parts);
  applySchemeDefaults(parts);
  return parts;
}

export function isSameForm(a: Components, b: Components): boolean {
  return (
    a.path === b.path &&
    a.host === b.host &&
    a.query === b.query &&
    a.fragment === b.fragment &&
    a.scheme === b.scheme &&
    a.port === b.port &&
    a.userinfo === b.userinfo
  );
}

function settleEach(given: Components): Components {
  return {
    scheme: given.scheme,
    userinfo: given.userinfo && settle(given.userinfo),
    host: given.host && (PLAIN_HOST.test(given.host) ? given.host : settle(given.host)),
    port: given.port && settle(given.port),
    path: settle(given.path),
    query: given.query && settle(given.query),
    fragment: given.fragment && rewriteFragment(given.fragment, settle, settleFragment),
  };
}

function hostForm(scheme: string | undefined, host: string): string {
  if (PLAIN_HOST.test(host)) return host;
  if (host[0] !== '[') return settleHost(punycodeHost(scheme, host));
  // A zone names a network interface, and `eth0` is not `ETH0`.
  const zoneStart = indexOrEnd(host, '%');
  return settleHost(host.slice(0, zoneStart)) + host.slice(zoneStart);
}

function pathForm({ scheme, path }: Components): string {
  if (scheme === undefined) return removeInnerDotSegments(path);
  // In `data:,a/../b` and the like, the dots are data.
  return path[0] === '/' ? removeDotSegments(path) : path;
}

function applySchemeDefaults(parts: Components): void {
  const special = specialScheme(parts.scheme);
  if (special === FILE && isOnThisMachine(parts)) parts.host = '';
  if (!special || parts.host === undefined) return;
  const port = parts.port?.replace(LEADING_ZEROS, '');
  parts.port = port === special.defaultPort?.toString() ? undefined : port;
  parts.path ||= '/';
}

function isOnThisMachine({ userinfo, host, port, path }: Components): boolean {
  if (host === undefined) return path[0] === '/';
  return host === 'localhost' && userinfo === undefined && port === undefined;
}
