import { SLASH } from '../base/ascii.js';
import { isAt, lengthOf, sliceOf, splitAt } from '../base/units.js';
import { hasAuthority, type Offsets } from '../syntax/components.js';
import type { SpecialScheme } from '../syntax/schemes.js';

/**
 * The Standard's URL record, kept serialized: a component is a slice of `href`.
 *
 *     https://user:pass@例え.jp:8080/path?query#fragment
 *           |           |     |    |    |     `- queryEnd
 *           |           |     |    |    `- pathEnd
 *           |           |     |    `- pathStart
 *           |           |     `- hostEnd
 *           |           `- hostStart
 *           `- protocolEnd
 *
 * All else follows from `href`: the offsets are those that the generic syntax finds in it.
 */
export interface URLRecord extends Readonly<Offsets> {
  readonly href: string;
  /** The scheme, if it is a special one. */
  readonly special: SpecialScheme | undefined;
}

export function recordOf(
  href: string,
  special: SpecialScheme | undefined,
  offsets: Offsets,
): URLRecord {
  const { protocolEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd } = offsets;
  return { href, special, protocolEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd };
}

/** Written before a path that starts with `//` and has no host, or it would be read as one. */
export const HOSTLESS_PREFIX = '/.';

export function protocolOf({ special, href, protocolEnd }: URLRecord): string {
  return special === undefined ? sliceOf(href, 0, protocolEnd) : special.protocol;
}

/** Where the credentials start, or would. */
export function credentialsStart(url: URLRecord): number {
  return url.protocolEnd + '//'.length;
}

export function credentialsOf(url: URLRecord): [username: string, password: string] {
  return splitAt(sliceOf(url.href, credentialsStart(url), url.hostStart - 1), ':');
}

export function hasCredentials(url: URLRecord): boolean {
  return url.hostStart > credentialsStart(url);
}

export function hostnameOf(url: URLRecord): string {
  return sliceOf(url.href, url.hostStart, url.hostEnd);
}

export function portOf(url: URLRecord): string {
  return sliceOf(url.href, url.hostEnd + 1, url.pathStart);
}

/** Where the path itself starts, after any `HOSTLESS_PREFIX`. */
export function pathnameStart(url: URLRecord): number {
  const { href, pathStart } = url;
  const hasPrefix = !hasAuthority(url) && href.startsWith(`${HOSTLESS_PREFIX}/`, pathStart);
  return hasPrefix ? pathStart + HOSTLESS_PREFIX.length : pathStart;
}

export function pathnameOf(url: URLRecord): string {
  const start = pathnameStart(url);
  return sliceOf(url.href, start, url.pathEnd);
}

/** With its `?`, unless that is all of it. */
export function searchOf({ href, pathEnd, queryEnd }: URLRecord): string {
  return queryEnd - pathEnd > 1 ? sliceOf(href, pathEnd, queryEnd) : '';
}

/** With its `#`, unless that is all of it. */
export function hashOf({ href, queryEnd }: URLRecord): string {
  return lengthOf(href) - queryEnd > 1 ? sliceOf(href, queryEnd) : '';
}

/** https://url.spec.whatwg.org/#url-opaque-path */
export function hasOpaquePath(url: URLRecord): boolean {
  return !hasAuthority(url) && !isAt(url.href, url.pathStart, SLASH);
}
