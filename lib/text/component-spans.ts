// Where the class would find the components in text that it has not yet repaired or checked.

import { LEADING_DRIVE } from '../parser/path.js';
import { findHostEnd, indexOrEnd } from '../syntax/components.js';
import { isSpecial, schemeEnd } from '../syntax/schemes.js';
import { between, type Span } from './span.js';

/** Spans leave out the delimiters. An absent query or fragment is an empty span. */
export interface ComponentSpans {
  /** In lower case, if the text has its own. */
  scheme: string | undefined;
  special: boolean;
  userinfo?: Span | undefined;
  host?: Span;
  path: Span;
  query: Span;
  fragment: Span;
}

/**
 * Takes text that is trimmed and has no tabs or newlines. With no `baseScheme`, a relative
 * reference is read as a link on a web page would be.
 */
export function componentSpans(text: string, baseScheme?: string): ComponentSpans {
  const colon = schemeEnd(text);
  const scheme = colon < 0 ? undefined : text.slice(0, colon).toLowerCase();
  const effectiveScheme = scheme ?? baseScheme ?? 'https';
  const special = isSpecial(effectiveScheme);
  const queryEnd = indexOrEnd(text, '#');
  const pathEnd = indexOrEnd(text, '?', 0, queryEnd);
  const withoutAuthority = {
    scheme,
    special,
    path: between(colon + 1, pathEnd),
    query: between(Math.min(pathEnd + 1, queryEnd), queryEnd),
    fragment: between(Math.min(queryEnd + 1, text.length), text.length),
  };

  const head = special ? text.slice(0, pathEnd).replaceAll('\\', '/') : text.slice(0, pathEnd);
  const hasTwoSlashes = head.startsWith('//', colon + 1);
  const isFile = effectiveScheme === 'file';
  let start = colon + 3;
  if (special && !isFile) {
    if (!hasTwoSlashes && (scheme === undefined || scheme === baseScheme)) return withoutAuthority;
    start = colon + 1;
    while (head[start] === '/') start++;
  } else if (
    !hasTwoSlashes ||
    (isFile && head[start] !== '/' && LEADING_DRIVE.test(head.slice(start)))
  ) {
    return withoutAuthority;
  }

  const pathStart = indexOrEnd(head, '/', start, pathEnd);
  const upToPath = head.slice(0, pathStart);
  const at = isFile ? -1 : upToPath.lastIndexOf('@');
  const hostStart = at < 0 ? start : at + 1;
  return {
    ...withoutAuthority,
    userinfo: at < 0 ? undefined : between(start, at),
    host: between(hostStart, findHostEnd(upToPath, hostStart)),
    path: between(pathStart, pathEnd),
  };
}
