// The basic URL parser of the WHATWG URL Standard (July 2026). It does not go code point by code
// point: it repairs the slashes, splits by the generic syntax, and then parses each component.

import { join, split } from '../syntax/components.js';
import { isSpecial, schemeEnd } from '../syntax/schemes.js';
import { parsePort, splitUserinfo, toUserinfo } from './authority.js';
import { escapeFragment, escapeQuery, escapeSpecialQuery } from './encode-sets.js';
import { fail, failed, type Failure } from './failure.js';
import { parseHost } from './host.js';
import { parseOpaquePath, parsePath, resolvePath } from './path.js';
import { hasOpaquePath, type URLRecord } from './record.js';
import { removeTabsAndNewlines, trimControls } from './whitespace.js';

/** Gives the `href` of any input. */
export function parseFully(text: string, base?: URLRecord): string | Failure {
  const input = removeTabsAndNewlines(trimControls(text));
  const colon = schemeEnd(input);
  if (colon < 0 && (!base || (hasOpaquePath(base) && input[0] !== '#'))) {
    return fail(
      'missing-scheme-non-relative-URL',
      'there is no scheme, such as "https:", and no base with a path',
    );
  }
  const scheme = base && colon < 0 ? base.scheme : input.slice(0, colon).toLowerCase();
  const special = isSpecial(scheme);
  // `https:a` is relative to an `https:` base, as `a` is.
  const parent = colon < 0 || (special && scheme === base?.scheme) ? base : undefined;
  let rest = input.slice(colon + 1);
  if (special) rest = repairSlashes(rest, scheme, parent);

  const url = split(rest, -1) as URLRecord;
  url.scheme = scheme;
  url.query &&= (special ? escapeSpecialQuery : escapeQuery)(url.query);
  url.fragment &&= escapeFragment(url.fragment);

  if (url.host !== undefined) {
    // The whole authority of a `file:` URL is its host.
    const host = parseHost(scheme === 'file' ? (rest.split(/[/?#]/, 3)[2] ?? '') : url.host, url);
    if (failed(host)) return host;
    const port = parsePort(url.port, scheme);
    if (failed(port)) return port;
    url.host = host;
    url.port = port;
    if (url.userinfo !== undefined) url.userinfo = toUserinfo(...splitUserinfo(url.userinfo));
    if (special || url.path) url.path = parsePath(url.path, scheme);
  } else if (parent) {
    url.userinfo = parent.userinfo;
    url.host = parent.host;
    url.port = parent.port;
    if (!url.path) url.query ??= parent.query;
    url.path = resolvePath(url.path, parent);
  } else {
    url.path = hasOpaquePath(url) ? parseOpaquePath(url.path) : parsePath(url.path, scheme);
  }
  return join(url);
}

/** Gives what follows a special scheme just the slashes that the generic syntax needs. */
function repairSlashes(input: string, scheme: string, base?: URLRecord): string {
  const text = input.includes('\\')
    ? input.replace(/[^?#]*/, (head) => head.replaceAll('\\', '/'))
    : input;
  const hasAuthority = text.startsWith('//');
  if (base && !hasAuthority) return text;
  // Special authority ignore slashes state.
  if (scheme !== 'file') return hasAuthority && text[2] !== '/' ? text : text.replace(/\/*/, '//');
  // File state and file host state: the host is empty if it is absent, or is a drive letter.
  return /^\/\/(?![a-z][:|](?![^/?#]))/i.test(text) ? text : text.replace(/\/*/, '///');
}
