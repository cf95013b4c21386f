// Splitting and joining a reference by the generic syntax (RFC 3986 §3 and §5.3).

import { schemeEnd } from './schemes.js';

/** The parts of a reference, without delimiters. An absent part is `undefined`, not empty. */
export interface Components {
  scheme: string | undefined;
  userinfo: string | undefined;
  /** With its brackets, if it is an IP literal. */
  host: string | undefined;
  port: string | undefined;
  /** Every reference has a path, though it may be empty. */
  path: string;
  query: string | undefined;
  fragment: string | undefined;
}

/** The index of the first `delimiter` in `text` from `start` up to `end`, or else `end`. */
export function indexOrEnd(text: string, delimiter: string, start = 0, end = text.length): number {
  const index = text.indexOf(delimiter, start);
  return index < 0 || index > end ? end : index;
}

/** The index of the colon that ends the host at the start of `text`, or else its length. */
export function hostEnd(text: string): number {
  return indexOrEnd(text, ':', text[0] === '[' ? indexOrEnd(text, ']') : 0);
}

/** Splits any string. Nothing is checked, changed or lost. */
export function split(text: string, colon = schemeEnd(text)): Components {
  const queryEnd = indexOrEnd(text, '#');
  const pathEnd = indexOrEnd(text, '?', 0, queryEnd);
  let pathStart = colon + 1;
  let userinfo, host, port;

  if (text.startsWith('//', pathStart)) {
    pathStart = indexOrEnd(text, '/', colon + 3, pathEnd);
    host = text.slice(colon + 3, pathStart);
    if (host.includes('@')) {
      userinfo = host.slice(0, host.lastIndexOf('@'));
      host = host.slice(userinfo.length + 1);
    }
    const end = hostEnd(host);
    if (end < host.length) {
      port = host.slice(end + 1);
      host = host.slice(0, end);
    }
  }
  return {
    scheme: colon < 0 ? undefined : text.slice(0, colon),
    userinfo,
    host,
    port,
    path: text.slice(pathStart, pathEnd),
    query: pathEnd < queryEnd ? text.slice(pathEnd + 1, queryEnd) : undefined,
    fragment: queryEnd < text.length ? text.slice(queryEnd + 1) : undefined,
  };
}

/**
 * The inverse of `split`. A path that would be read as a host or a scheme gets a dot segment
 * before it (RFC 3986 §3.3 and §4.2). No part may hold a delimiter that would end it.
 */
export function join({ scheme, userinfo, host, port, path, query, fragment }: Components): string {
  let text = scheme === undefined ? '' : scheme + ':';
  if (host !== undefined) {
    text += userinfo === undefined ? '//' : `//${userinfo}@`;
    text += port === undefined ? host : `${host}:${port}`;
  } else if (path.startsWith('//')) {
    text += '/.';
  } else if (scheme === undefined && schemeEnd(path) >= 0) {
    text += './';
  }
  text += path;
  if (query !== undefined) text += '?' + query;
  return fragment === undefined ? text : text + '#' + fragment;
}
