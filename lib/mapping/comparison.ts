// The one URI that all spellings of an address share (draft §3.3; RFC 3986 §6.2.2 and §6.2.3).

import { join, split } from '../syntax/components.js';
import { removeDotSegments, removeInnerDotSegments } from '../syntax/dot-segments.js';
import { defaultPort, isSpecial } from '../syntax/schemes.js';
import { hostToASCII } from './idna.js';
import { escapeDisallowed } from './to-uri.js';

// A stray `%`, or an escape that is in lower case or may stand for an unreserved character.
const UNSETTLED_ESCAPE = /%(?![0189A-F][\dA-F]|2[\dA-CF]|3[A-F])(?:[\da-fA-F]{2})?/g;
const UNRESERVED = /[\w.~-]/;
const NON_ASCII_ESCAPE = /%[89A-F]/;

function settleEscape(escape: string): string {
  if (escape === '%') return '%25';
  const character = String.fromCharCode(parseInt(escape.slice(1), 16));
  return UNRESERVED.test(character) ? character : escape.toUpperCase();
}

function settle(part: string): string {
  return part.includes('%') ? part.replace(UNSETTLED_ESCAPE, settleEscape) : part;
}

function settleHost(host: string, special: boolean): string {
  if (!host.includes('%')) return host.toLowerCase();
  const settled = settle(settle(host).toLowerCase());
  const ascii = special && NON_ASCII_ESCAPE.test(settled) && hostToASCII(settled);
  return ascii ? escapeDisallowed(ascii) : settled;
}

export function comparisonForm(text: string, keepFragment = true): string {
  // Split before decoding, or `%68ttp:` would turn into a scheme.
  const parts = split(escapeDisallowed(text));
  const scheme = parts.scheme?.toLowerCase();
  const special = isSpecial(scheme ?? '');
  const { userinfo, host, query, fragment } = parts;

  let port = parts.port && settle(parts.port);
  if (special) {
    port = port?.replace(/^0+(?=\d)/, '');
    if (port === '' || port === defaultPort(scheme ?? '')) port = undefined;
  }

  let path = settle(parts.path);
  if (scheme !== undefined || host !== undefined) path = removeDotSegments(path);
  else path = removeInnerDotSegments(path);

  return join({
    scheme,
    userinfo: userinfo && settle(userinfo),
    host: host && settleHost(host, special),
    port,
    path: special && host !== undefined ? path || '/' : path,
    query: query && settle(query),
    fragment: keepFragment ? fragment && settle(fragment) : undefined,
  });
}
