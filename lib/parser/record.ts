import { split, type Components } from '../syntax/components.js';

/**
 * The Standard's URL record, with each part already serialized, so that `join` gives the `href`.
 * A default port is absent, and so are empty credentials.
 */
export interface URLRecord extends Components {
  scheme: string;
}

/** The record of an `href` that the parser has written or passed. */
export function recordOf(href: string): URLRecord {
  const url = split(href, href.indexOf(':')) as URLRecord;
  // What `join` puts before a path that would be read as a host.
  if (url.host === undefined && url.path.startsWith('/./')) url.path = url.path.slice(2);
  return url;
}

export function hasOpaquePath(url: URLRecord): boolean {
  return url.host === undefined && url.path[0] !== '/';
}
