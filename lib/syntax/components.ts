// Splitting and joining a reference by the generic syntax (RFC 3986 §3 and §5.3).

import { indexOrEnd } from './delimiters.js';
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

/** Splits any string. Nothing is checked, changed or lost. */
export function split(text: string): Components {
  const queryEnd = indexOrEnd(text, '#', 0, text.length);
  const pathEnd = indexOrEnd(text, '?', 0, queryEnd);
  const colon = schemeEnd(text);
  let pathStart = colon + 1;
  let userinfo, host, port;

  if (text.startsWith('//', pathStart)) {
    const authorityStart = pathStart + 2;
    pathStart = indexOrEnd(text, '/', authorityStart, pathEnd);
    host = text.slice(authorityStart, pathStart);
    if (host.includes('@')) {
      userinfo = host.slice(0, host.lastIndexOf('@'));
      host = host.slice(userinfo.length + 1);
    }
    const portColon = host.indexOf(
      ':',
      host[0] === '[' ? indexOrEnd(host, ']', 0, host.length) : 0,
    );
    if (portColon >= 0) {
      port = host.slice(portColon + 1);
      host = host.slice(0, portColon);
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
  let text = scheme === undefined ? '' : `${scheme}:`;
  if (host !== undefined) {
    text += userinfo === undefined ? `//${host}` : `//${userinfo}@${host}`;
    if (port !== undefined) text += `:${port}`;
  } else if (path.startsWith('//')) {
    text += '/.';
  } else if (scheme === undefined && schemeEnd(path) >= 0) {
    text += './';
  }
  text += path;
  if (query !== undefined) text += `?${query}`;
  return fragment === undefined ? text : `${text}#${fragment}`;
}
