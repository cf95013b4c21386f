// Where a browser, and so the class, resolves a reference otherwise than RFC 3986 does.

import type { Components } from '../syntax/components.js';
import { FILE, isSpecial, specialScheme } from '../syntax/schemes.js';
import { cleanInput } from '../url/input.js';

/** Browsers drop white space and take `\` for `/`, which would make a host of these paths. */
const MISREAD_START = /^(?:[\0- \\]|\/[\t\n\r]*[\\/])/;

const DRIVE = /^\/?[a-z][:|](?![^/\\?#])/i;
const DOT_SEGMENT = /\/(?:\.|%2e){1,2}(?![^/])/i;

/** RFC 3986 takes an escaped dot for data. */
const ESCAPED_DOT_SEGMENT = /\/(?:\.?%2e|%2e\.|%2e%2e)(?![^/])/i;

const SLASHES_AROUND_WHITE_SPACE = /^\/[\t\n\r]+\//;

/** Whether a browser finds in `base` the directories that the generic syntax finds. */
export function hasSameDirectories(base: string, parts: Components): boolean {
  const { scheme, userinfo, host, port, path } = parts;
  // From a base with no root, only a relative path leads anywhere.
  if (scheme === undefined && base[0] !== '/') return true;
  if (cleanInput(base) !== base || ESCAPED_DOT_SEGMENT.test(path)) return false;
  const hasBackslash = [userinfo, host, port, path].some((part) => part?.includes('\\'));
  // A browser would find such a base in a web page.
  if (scheme === undefined) return !hasBackslash && host !== '';
  // RFC 3986 takes the last segment for a file's name, even if it is `..`.
  if (path.endsWith('/..')) return false;
  const special = specialScheme(scheme);
  if (!special) return true;
  if (hasBackslash) return false;
  if (special !== FILE) return Boolean(host);
  if (host === undefined ? path[0] !== '/' : DRIVE.test(port === '' ? `${host}:` : host))
    return false;
  return !DOT_SEGMENT.test(path);
}

/** Against such a base, as `mailto:a`, a browser resolves nothing but a fragment. */
export function takesOnlyFragments({ scheme, host, path }: Components): boolean {
  return scheme !== undefined && host === undefined && path[0] !== '/' && !isSpecial(scheme);
}

/** Whether a browser could find a host in what the generic syntax takes for a path, as in `file:/\a`. */
export function hidesHost({ scheme, host, path }: Components): boolean {
  if (scheme === undefined || host !== undefined) return false;
  return (isSpecial(scheme) ? MISREAD_START : SLASHES_AROUND_WHITE_SPACE).test(path);
}

/** Whether a browser could take the start of `path` for a Windows drive, against this base. */
export function startsWithDrive(path: string, { scheme }: Components): boolean {
  return (scheme === undefined || specialScheme(scheme) === FILE) && DRIVE.test(cleanInput(path));
}

/** Whether a browser follows `path` from `base` to the path `target`, as RFC 3986 does. */
export function isFollowedAlike(path: string, base: Components, target: string): boolean {
  if (MISREAD_START.test(path)) return false;
  if (base.scheme === undefined || !startsWithDrive(base.path, base)) return true;
  // Only a path that starts with a drive leaves the drive of the base.
  if (path[0] === '/') return startsWithDrive(path, base);
  const root = base.path.slice(0, '/C:/'.length);
  return root.endsWith('/') && target.startsWith(root);
}
