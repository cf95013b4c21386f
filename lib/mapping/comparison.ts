// The one form that all spellings of an address share (draft §3.3; RFC 3986 §6.2.2 and §6.2.3).

import { split, type Components } from '../syntax/components.js';
import { removeDotSegments } from '../syntax/dot-segments.js';
import { specialScheme } from '../syntax/schemes.js';
import { punycodeHost } from './host.js';
import { settle, settleHost } from './spelling.js';

const LEADING_ZEROS = /^0+(?=\d)/;

/** `tidyRelative` removes the dot segments of a reference that has no scheme. */
export function comparisonForm(text: string, tidyRelative = removeDotSegments): Components {
  const given = split(text);
  const scheme = given.scheme?.toLowerCase();
  const parts = {
    scheme,
    userinfo: given.userinfo && settle(given.userinfo),
    host: given.host && settleHost(punycodeHost(scheme, settle(given.host))),
    port: given.port && settle(given.port),
    path: (scheme ? removeDotSegments : tidyRelative)(settle(given.path)),
    query: given.query && settle(given.query),
    fragment: given.fragment && settle(given.fragment),
  };

  const special = specialScheme(scheme);
  if (special && parts.host !== undefined) {
    const port = parts.port?.replace(LEADING_ZEROS, '');
    parts.port = port && port !== special.defaultPort?.toString() ? port : undefined;
    parts.path ||= '/';
  }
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
