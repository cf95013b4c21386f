// The one form that all spellings of a reference share (draft §3.3; RFC 3986 §6.2.2 and §6.2.3).

import { punycodeHost } from '../mapping/domain.js';
import { hasHostInPath } from '../mapping/pinning.js';
import {
  settle,
  settleDataURL,
  settleFragment,
  settleHost,
  settleKeepingASCII,
} from '../mapping/spelling.js';
import { indexOrEnd, split, type Components } from '../syntax/components.js';
import { FILE, specialScheme, type SpecialScheme } from '../syntax/schemes.js';
import { rewriteFragment } from './directive.js';
import { removeDotSegments } from './dot-segments.js';
import { loosen } from './loose.js';
import { removeInnerDotSegments } from './relative-path.js';

/** The first digit of a port that is no leading zero. */
const SIGNIFICANT = /[^0]|0(?!\d)/;

// Most references, and nearly all hosts, have only the one spelling.
const PERCENT_OR_SURROGATE = /[%\uD800-\uDFFF]/;
const PLAIN_HOST = /^[-a-z\d._]{0,253}$/;

/** Takes text that is `pinned`. */
export function comparisonForm(text: string, isLoose: boolean | undefined): Components {
  const given = split(text);
  given.scheme &&= given.scheme.toLowerCase();
  if (given.scheme === 'data') return dataURLForm(text, given);

  const settled = PERCENT_OR_SURROGATE.test(text) ? settleEach(given) : given;
  const parts = isLoose ? loosen(settled) : settled;
  parts.host &&= hostForm(parts.scheme, parts.host);
  // A `blob:` URL has its origin in its path.
  const keepsPath = hasHostInPath(given) || given.scheme === 'blob';
  parts.path = keepsPath ? settleKeepingASCII(given.path) : pathForm(parts);
  applySchemeDefaults(parts);
  return parts;
}

/** All but the fragment is data, in which no dot, port or letter case is spare. */
function dataURLForm(text: string, { fragment }: Components): Components {
  const address = settleDataURL(text.slice(0, indexOrEnd(text, '#')), settleKeepingASCII);
  return { ...split(address), scheme: 'data', fragment: fragment && fragmentForm(fragment) };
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
    // A browser decodes neither an IP literal nor a port, and finds no host where one is escaped.
    host: given.host && (given.host[0] === '[' ? settleKeepingASCII : settle)(given.host),
    port: given.port && settleKeepingASCII(given.port),
    path: settle(given.path),
    query: given.query && settle(given.query),
    fragment: given.fragment && fragmentForm(given.fragment),
  };
}

function fragmentForm(fragment: string): string {
  return rewriteFragment(fragment, settle, settleFragment);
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
  // In `mailto:a/../b` and the like, the dots are data.
  return path[0] === '/' ? removeDotSegments(path) : path;
}

function applySchemeDefaults(parts: Components): void {
  const special = specialScheme(parts.scheme);
  if (special === FILE && isOnThisMachine(parts)) [parts.host, parts.port] = ['', undefined];
  // Without its colon, `file://C:/a` would have the host `c`, and `https://:/a` the host `a`.
  if (parts.host && special !== FILE) parts.port = portForm(parts.port, special);
  if (special && parts.host !== undefined) parts.path ||= '/';
}

function portForm(
  port: string | undefined,
  special: SpecialScheme | undefined,
): string | undefined {
  if (!special) return port || undefined;
  const digits = port?.slice(port.search(SIGNIFICANT));
  return digits === '' || digits === `${special.defaultPort}` ? undefined : digits;
}

function isOnThisMachine({ userinfo, host, port, path }: Components): boolean {
  if (host === undefined) return path[0] === '/';
  return host === 'localhost' && userinfo === undefined && !port;
}
