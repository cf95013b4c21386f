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

/** The index of the colon that ends the host at `start`, or else `end`. */
export function findHostEnd(text: string, start = 0, end = text.length): number {
  return indexOrEnd(text, ':', text[start] === '[' ? indexOrEnd(text, ']', start) : start, end);
}

/**
 * Where the parts of a reference lie. With no authority, the three in the middle are together.
 *
 *     https://user:pass@example.com:8080/path?query#fragment
 *          |            |          |    |    |     `- queryEnd
 *          |            |          |    |    `- pathEnd
 *          |            |          |    `- pathStart
 *          |            |          `- hostEnd
 *          |            `- hostStart
 *          `- colon, or -1
 */
export interface Offsets {
  colon: number;
  hostStart: number;
  hostEnd: number;
  pathStart: number;
  pathEnd: number;
  queryEnd: number;
}

export function locate(text: string, colon: number): Offsets {
  const queryEnd = indexOrEnd(text, '#');
  const pathEnd = indexOrEnd(text, '?', 0, queryEnd);
  let hostStart = colon + 1;
  let pathStart = hostStart;
  if (text.startsWith('//', hostStart)) {
    hostStart += 2;
    pathStart = indexOrEnd(text, '/', hostStart, pathEnd);
    for (let at; (at = indexOrEnd(text, '@', hostStart)) < pathStart;) hostStart = at + 1;
  }
  return {
    colon,
    hostStart,
    hostEnd: findHostEnd(text, hostStart, pathStart),
    pathStart,
    pathEnd,
    queryEnd,
  };
}

/** Splits any string. Nothing is checked, changed or lost. */
export function split(text: string, colon = schemeEnd(text)): Components {
  const { hostStart, hostEnd, pathStart, pathEnd, queryEnd } = locate(text, colon);
  // A part that is absent would end before it starts.
  const part = (start: number, end: number): string | undefined =>
    start > end ? undefined : text.slice(start, end);
  return {
    scheme: part(0, colon),
    userinfo: part(colon + 3, hostStart - 1),
    host: hostStart > colon + 1 ? part(hostStart, hostEnd) : undefined,
    port: part(hostEnd + 1, pathStart),
    path: text.slice(pathStart, pathEnd),
    query: part(pathEnd + 1, queryEnd),
    fragment: part(queryEnd + 1, text.length),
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
