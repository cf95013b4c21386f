import { indexOrEnd, split, type Components } from '../syntax/components.js';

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
  url.path = pathOf(url.path);
  return url;
}

/** Takes off the `/.` that `join` puts before a path that would be read as a host. */
export function pathOf(written: string): string {
  return written.startsWith('/./') ? written.slice(2) : written;
}

export function hasOpaquePath(url: URLRecord): boolean {
  return url.host === undefined && url.path[0] !== '/';
}

// Where a component of an `href` starts, or would. These spare the common changes a record.

export function startOfFragment(href: string): number {
  return indexOrEnd(href, '#');
}

export function startOfQuery(href: string): number {
  return indexOrEnd(href, '?', 0, startOfFragment(href));
}

/** For an `http:` or `https:` href, whose host is not empty. */
export function startOfPath(href: string): number {
  return href.indexOf('/', 'https://'.length);
}
