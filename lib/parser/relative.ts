// The states of a reference that is relative to a base.

import type { Failure } from '../checks/failure.js';
import { FILE } from '../syntax/schemes.js';
import { QUESTION_MARK, SLASH } from '../unicode/codes.js';
import { isAt, lastIndexOfUnit } from '../unicode/units.js';
import { parseAuthority, parseSpecialAuthorityIgnoreSlashes } from './authority.js';
import { IN_CREDENTIALS, IN_HOST, IN_PATH, IN_QUERY } from './bits.js';
import { endsPath, isSlashAt, startsWithDriveLetter } from './boundaries.js';
import type { Cursor } from './cursor.js';
import { DRIVE_LENGTH, parsePath } from './path.js';
import { parseFragment, parseQueryAndFragment } from './query.js';
import { pathnameStart, type URLRecord } from './record.js';

const IN_AUTHORITY = IN_CREDENTIALS | IN_HOST;

/** Relative state and relative slash state. https://url.spec.whatwg.org/#relative-state */
export function parseRelative(cursor: Cursor, index: number, base: URLRecord): Failure | undefined {
  const { input } = cursor;
  const { special } = base;
  if (!isSlashAt(input, index, special)) {
    parseRelativePath(cursor, index, base);
  } else if (!isSlashAt(input, index + 1, special)) {
    inheritAuthority(cursor, index, base);
    parseQueryAndFragment(cursor, parsePath(cursor, index));
  } else {
    cursor.inherit(index, base, base.protocolEnd, 0);
    return special
      ? parseSpecialAuthorityIgnoreSlashes(cursor, index, special)
      : parseAuthority(cursor, index + 2);
  }
  return undefined;
}

export function inheritAuthority(cursor: Cursor, index: number, base: URLRecord): void {
  cursor.inherit(index, base, base.pathStart, IN_AUTHORITY);
}

/** For a reference that starts with no slash, and so keeps the base's path or most of it. */
export function parseRelativePath(cursor: Cursor, index: number, base: URLRecord): void {
  const { input } = cursor;
  if (isAt(input, index, QUESTION_MARK)) {
    cursor.inherit(index, base, base.pathEnd, IN_AUTHORITY | IN_PATH);
    parseQueryAndFragment(cursor, index);
  } else if (endsPath(input, index)) {
    cursor.inherit(index, base, base.queryEnd, IN_AUTHORITY | IN_PATH | IN_QUERY);
    parseFragment(cursor, index);
  } else {
    inheritPath(cursor, index, base, directoryEnd(base));
    parseQueryAndFragment(cursor, parsePath(cursor, index));
  }
}

/** Starts from the base, with its path as far as `end`. */
export function inheritPath(cursor: Cursor, index: number, base: URLRecord, end: number): void {
  const start = pathnameStart(base);
  // Whether the new path needs a `HOSTLESS_PREFIX` is settled when it is whole.
  cursor.inherit(
    index,
    base,
    start > base.pathStart ? base.pathStart : end,
    IN_AUTHORITY | IN_PATH,
  );
  if (start > base.pathStart) cursor.splice(index, index, base.href.slice(start, end));
  cursor.hasDrive = startsWithDrive(base);
}

export function startsWithDrive({ special, href, pathStart }: URLRecord): boolean {
  return special === FILE && startsWithDriveLetter(href, pathStart + 1);
}

/** Where the base's path ends once it is shortened. https://url.spec.whatwg.org/#shorten-a-urls-path */
function directoryEnd(base: URLRecord): number {
  const { href, pathStart, pathEnd } = base;
  if (pathEnd === pathStart + DRIVE_LENGTH && startsWithDrive(base)) return pathEnd;
  return Math.max(lastIndexOfUnit(href, SLASH, pathEnd), pathStart);
}
