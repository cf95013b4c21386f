// The states of a reference that is relative to a base.

import type { Failure } from '../checks/failure.js';
import { hasAuthority } from '../syntax/offsets.js';
import { FILE } from '../syntax/schemes.js';
import { QUESTION_MARK, SLASH } from '../unicode/codes.js';
import { splice } from '../unicode/splicer.js';
import { isAt, lastIndexOfUnit, sliceOf } from '../unicode/units.js';
import { parseAuthority, parseSpecialAuthorityIgnoreSlashes } from './authority.js';
import { DRIVE_LENGTH, IN_CREDENTIALS, IN_FRAGMENT, IN_PATH, IN_QUERY } from './bits.js';
import { endsPath, isSlashAt, startsWithDriveLetter } from './boundaries.js';
import { copyRecord, type Cursor } from './cursor.js';
import { parsePath } from './path.js';
import { parseQueryAndFragment } from './query.js';
import { pathnameStart, type URLRecord } from './record.js';

/** Relative state and relative slash state. https://url.spec.whatwg.org/#relative-state */
export function parseRelative(cursor: Cursor, index: number, base: URLRecord): Failure | undefined {
  const { input } = cursor;
  const { special } = base;
  if (!isSlashAt(input, index, special)) return parseRelativePath(cursor, index, base);
  if (!isSlashAt(input, index + 1, special)) {
    inherit(cursor, index, base, base.pathStart, IN_PATH);
    return parsePath(cursor, index);
  }
  inherit(cursor, index, base, base.protocolEnd, IN_CREDENTIALS);
  return special
    ? parseSpecialAuthorityIgnoreSlashes(cursor, index, special)
    : parseAuthority(cursor, index + 2);
}

/** For a reference that starts with no slash, and so keeps the base's path or most of it. */
export function parseRelativePath(cursor: Cursor, index: number, base: URLRecord): undefined {
  const { input } = cursor;
  if (!endsPath(input, index)) {
    inheritPath(cursor, index, base, directoryEnd(base));
    return parsePath(cursor, index);
  }
  if (isAt(input, index, QUESTION_MARK)) inherit(cursor, index, base, base.pathEnd, IN_QUERY);
  else inherit(cursor, index, base, base.queryEnd, IN_FRAGMENT);
  return parseQueryAndFragment(cursor, index);
}

/** Starts from the base, with its path as far as `end`. */
export function inheritPath(cursor: Cursor, index: number, base: URLRecord, end: number): void {
  if (hasAuthority(base)) {
    inherit(cursor, index, base, end, IN_QUERY);
  } else {
    // Any `HOSTLESS_PREFIX` is left out. Whether the new path needs one is settled when it is whole.
    inherit(cursor, index, base, base.pathStart, IN_QUERY);
    splice(cursor, index, index, sliceOf(base.href, pathnameStart(base), end));
  }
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

/**
 * Writes `base` up to `end`, and takes its offsets; the states that follow set the later ones anew.
 * The input before `index` is the same scheme, or nothing. `next` is the first component to be parsed.
 */
export function inherit(
  cursor: Cursor,
  index: number,
  base: URLRecord,
  end: number,
  next: number,
): void {
  splice(cursor, index, index, sliceOf(base.href, index, end));
  const earlierComponents = next - 1;
  copyRecord(cursor, base, earlierComponents);
}
