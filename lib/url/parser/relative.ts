// The states of a reference that is relative to a base.

import { QUESTION_MARK, SLASH } from '../../base/ascii.js';
import type { Failure } from '../../base/errors.js';
import { splice } from '../../base/splicer.js';
import { isAt, lastIndexOfUnit, sliceOf } from '../../base/units.js';
import { hasAuthority } from '../../syntax/components.js';
import { FILE } from '../../syntax/schemes.js';
import { endsPath, isSlashAt, startsWithDriveLetter } from '../input.js';
import { pathnameStart, type URLRecord } from '../record.js';
import { parseAuthority, parseSpecialAuthorityIgnoreSlashes } from './authority.js';
import type { Cursor } from './cursor.js';
import { DRIVE_LENGTH, parsePath, parseQueryAndFragment } from './path.js';

/** Relative state and relative slash state. https://url.spec.whatwg.org/#relative-state */
export function parseRelative(cursor: Cursor, index: number, base: URLRecord): Failure | undefined {
  const { input } = cursor;
  const { special } = base;
  if (!isSlashAt(input, index, special)) return parseRelativePath(cursor, index, base);
  if (!isSlashAt(input, index + 1, special)) {
    inherit(cursor, index, base, base.pathStart);
    return parsePath(cursor, index);
  }
  inherit(cursor, index, base, base.protocolEnd);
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
  inherit(cursor, index, base, isAt(input, index, QUESTION_MARK) ? base.pathEnd : base.queryEnd);
  return parseQueryAndFragment(cursor, index);
}

/** Starts from the base, with its path as far as `end`. */
export function inheritPath(cursor: Cursor, index: number, base: URLRecord, end: number): void {
  if (hasAuthority(base)) {
    inherit(cursor, index, base, end);
  } else {
    // Any `HOSTLESS_PREFIX` is left out. Whether the new path needs one is settled when it is whole.
    inherit(cursor, index, base, base.pathStart);
    splice(cursor, index, index, sliceOf(base.href, pathnameStart(base), end));
  }
  cursor.hasDrive = isOnDrive(base);
}

export function isOnDrive({ special, href, pathStart }: URLRecord): boolean {
  return special === FILE && startsWithDriveLetter(href, pathStart + 1);
}

/** Where the base's path ends once it is shortened. https://url.spec.whatwg.org/#shorten-a-urls-path */
function directoryEnd(base: URLRecord): number {
  const { href, pathStart, pathEnd } = base;
  if (pathEnd === pathStart + DRIVE_LENGTH && isOnDrive(base)) return pathEnd;
  return Math.max(lastIndexOfUnit(href, SLASH, pathEnd), pathStart);
}

/**
 * Writes `base` up to `end`, and takes its offsets; the states that follow set the later ones anew.
 * The input before `index` is the same scheme, or nothing.
 */
export function inherit(cursor: Cursor, index: number, base: URLRecord, end: number): void {
  splice(cursor, index, index, sliceOf(base.href, index, end));
  cursor.special = base.special;
  cursor.protocolEnd = base.protocolEnd;
  cursor.hostStart = base.hostStart;
  cursor.hostEnd = base.hostEnd;
  cursor.pathStart = base.pathStart;
  cursor.pathEnd = base.pathEnd;
  cursor.queryEnd = base.queryEnd;
}
