// Where the components of a reference lie, and how the generic syntax finds them (RFC 3986 §3).

import { protocolLength } from './schemes.js';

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
