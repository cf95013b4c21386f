// Finding, splitting and joining the components of a reference by the generic syntax
// (RFC 3986 §3 and §5.3).

import { protocolLength, startsWithScheme } from './schemes.js';

/**
 * Each offset is the index of the unit that it points at.
 *
 *     https://user:pass@example.com:8080/path?query#fragment
 *           |           |          |    |    |     `- queryEnd
 *           |           |          |    |    `- pathEnd
 *           |           |          |    `- pathStart
 *           |           |          `- hostEnd
 *           |           `- hostStart
 *           `- protocolEnd
 *
 * An absent component has no width: in `mailto:a` the first four are 7, and the last two are 8.
 */
export interface Offsets {
  protocolEnd: number;
  hostStart: number;
  hostEnd: number;
  pathStart: number;
  pathEnd: number;
  queryEnd: number;
}

/** The index of the first `delimiter` in `text` from `start` up to `end`, or else `end`. */
export function indexOrEnd(text: string, delimiter: string, start = 0, end = text.length): number {
  const index = text.indexOf(delimiter, start);
  return index < 0 || index > end ? end : index;
}

/** Finds the components of any string. Nothing is checked. */
export function locate(text: string): Offsets {
  const protocolEnd = protocolLength(text);
  const queryEnd = indexOrEnd(text, '#');
  const pathEnd = indexOrEnd(text, '?', 0, queryEnd);
  let hostStart = protocolEnd;
  let hostEnd = protocolEnd;
  let pathStart = protocolEnd;
  if (text.startsWith('//', protocolEnd)) {
    hostStart += '//'.length;
    pathStart = indexOrEnd(text, '/', hostStart, pathEnd);
    for (let at; (at = indexOrEnd(text, '@', hostStart)) < pathStart;) hostStart = at + 1;
    const literalEnd = text[hostStart] === '[' ? indexOrEnd(text, ']', hostStart) : hostStart;
    hostEnd = indexOrEnd(text, ':', literalEnd, pathStart);
  }
  return { protocolEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd };
}

/** Whether there is a `//`, and so a host, though it may be empty. */
export function hasAuthority(offsets: Offsets): boolean {
  return offsets.hostStart > offsets.protocolEnd;
}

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

export type ComponentName = keyof Components;

/** Where each part starts, after its delimiter. */
export function startsOf(offsets: Offsets): Record<ComponentName, number> {
  return {
    scheme: 0,
    userinfo: offsets.protocolEnd + '//'.length,
    host: offsets.hostStart,
    port: offsets.hostEnd + 1,
    path: offsets.pathStart,
    query: offsets.pathEnd + 1,
    fragment: offsets.queryEnd + 1,
  };
}

/** Splits any string. Nothing is checked, changed or lost. */
export function split(text: string, offsets = locate(text)): Components {
  const { protocolEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd } = offsets;
  const starts = startsOf(offsets);
  // A part that is absent would end before it starts.
  const part = (start: number, end: number): string | undefined =>
    start > end ? undefined : text.slice(start, end);
  return {
    scheme: part(starts.scheme, protocolEnd - 1),
    userinfo: part(starts.userinfo, hostStart - 1),
    host: hasAuthority(offsets) ? part(starts.host, hostEnd) : undefined,
    port: part(starts.port, pathStart),
    path: text.slice(starts.path, pathEnd),
    query: part(starts.query, queryEnd),
    fragment: part(starts.fragment, text.length),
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
  } else if (scheme === undefined && startsWithScheme(path)) {
    text += './';
  }
  text += path;
  if (query !== undefined) text += '?' + query;
  return fragment === undefined ? text : text + '#' + fragment;
}
