// The basic URL parser of the WHATWG URL Standard (July 2026), with its serializer. It goes
// component by component, not code point by code point; comments name the Standard's states.

import { indexOrEnd } from '../syntax/delimiters.js';
import { isSpecial, schemeEnd } from '../syntax/schemes.js';
import { parseAuthority } from './authority.js';
import { escapeFragment, escapeQuery } from './encode-sets.js';
import { fail, failed, type Failure } from './failure.js';
import { parseFileHost } from './host.js';
import type { Layout } from './layout.js';
import {
  appendSegments,
  driveOf,
  parseOpaquePath,
  parsePath,
  serializeHostlessPath,
  shorten,
  startsWithDriveLetter,
  withForwardSlashes,
} from './path.js';
import { removeTabsAndNewlines, trimControls } from './whitespace.js';

/** Gives the `href` of any input. */
export function parseFully(text: string, base?: Layout): string | Failure {
  const input = removeTabsAndNewlines(trimControls(text));
  const colon = schemeEnd(input);
  if (colon < 0 && (!base || (base.hasOpaquePath && input[0] !== '#'))) {
    const remedy = base
      ? 'the base has an opaque path'
      : 'no base: add one, or start with "https://"';
    return fail('missing-scheme-non-relative-URL', `there is no scheme, and ${remedy}`);
  }
  const scheme = base && colon < 0 ? base.scheme : input.slice(0, colon).toLowerCase();
  const special = isSpecial(scheme);
  // `https:a` is relative to an `https:` base, as `a` is.
  const parent = colon < 0 || (special && scheme === base?.scheme) ? base : undefined;

  // In every state, the first `#` starts the fragment, and the first `?` before it the query.
  const queryEnd = indexOrEnd(input, '#', 0, input.length);
  const pathEnd = indexOrEnd(input, '?', 0, queryEnd);
  const hierarchy = input.slice(colon + 1, pathEnd);

  let href;
  if (parent && hierarchy === '') {
    href = parent.href.slice(0, pathEnd < queryEnd ? parent.pathEnd : parent.queryEnd);
  } else if (scheme === 'file') {
    href = parseFile(withForwardSlashes(hierarchy), parent);
  } else if (special) {
    href = parseSpecial(withForwardSlashes(hierarchy), scheme, parent);
  } else {
    href = parseNonSpecial(hierarchy, scheme, parent);
  }
  if (failed(href)) return href;

  if (pathEnd < queryEnd) href += escapeQuery(input.slice(pathEnd, queryEnd), special);
  return queryEnd < input.length ? href + escapeFragment(input.slice(queryEnd)) : href;
}

function parseSpecial(input: string, scheme: string, base?: Layout): string | Failure {
  if (base && !input.startsWith('//')) return parseRelative(input, base);
  // Special authority ignore slashes state.
  let start = 0;
  while (input[start] === '/') start++;
  return parseAuthorityAndPath(input, start, scheme);
}

function parseNonSpecial(input: string, scheme: string, base?: Layout): string | Failure {
  if (input.startsWith('//')) return parseAuthorityAndPath(input, 2, scheme);
  if (base) return parseRelative(input, base);
  const path =
    input[0] === '/' ? serializeHostlessPath(parsePath(input, scheme)) : parseOpaquePath(input);
  return `${scheme}:${path}`;
}

function parseAuthorityAndPath(input: string, start: number, scheme: string): string | Failure {
  const pathStart = indexOrEnd(input, '/', start, input.length);
  const authority = parseAuthority(input.slice(start, pathStart), scheme);
  if (failed(authority)) return authority;
  // Path start state.
  const hasPath = pathStart < input.length || isSpecial(scheme);
  return `${scheme}://${authority}${hasPath ? parsePath(input.slice(pathStart), scheme) : ''}`;
}

/** Relative state and relative slash state. */
function parseRelative(input: string, base: Layout): string {
  const { scheme } = base;
  const path =
    input[0] === '/'
      ? parsePath(input, scheme)
      : appendSegments(shorten(base.path, scheme), input, scheme);
  return base.root + (base.hasAuthority ? path : serializeHostlessPath(path));
}

/** File state, file slash state and file host state. */
function parseFile(input: string, base?: Layout): string | Failure {
  if (input.startsWith('//')) {
    const afterSlashes = input.slice(2);
    const pathStart = startsWithDriveLetter(afterSlashes)
      ? 0
      : indexOrEnd(afterSlashes, '/', 0, afterSlashes.length);
    const host = parseFileHost(afterSlashes.slice(0, pathStart));
    return failed(host)
      ? host
      : `file://${host}${parsePath(afterSlashes.slice(pathStart), 'file')}`;
  }
  if (!base) return `file://${parsePath(input, 'file')}`;

  const hasRoot = input[0] === '/';
  const segments = hasRoot ? input.slice(1) : input;
  const directory = hasRoot ? driveOf(base.path) : shorten(base.path, 'file');
  return (
    base.root + appendSegments(startsWithDriveLetter(segments) ? '' : directory, segments, 'file')
  );
}
