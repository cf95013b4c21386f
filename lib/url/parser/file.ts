// The states of a `file:` URL, up to its path.

import type { Failure } from '../../base/errors.js';
import { position, splice } from '../../base/splicer.js';
import { sliceOf } from '../../base/units.js';
import { FILE } from '../../syntax/schemes.js';
import { findAuthorityEnd, isSlashAt, startsWithDriveLetter } from '../input.js';
import type { URLRecord } from '../record.js';
import { parseHostState } from './authority.js';
import type { Cursor } from './cursor.js';
import { DRIVE_LENGTH, parsePath, parsePathStart } from './path.js';
import { inherit, inheritPath, isOnDrive, parseRelativePath } from './relative.js';

/**
 * File state and file slash state. Only a `file:` base is given.
 * https://url.spec.whatwg.org/#file-state
 */
export function parseFile(
  cursor: Cursor,
  index: number,
  base: URLRecord | undefined,
): Failure | undefined {
  const { input } = cursor;
  const hasSlash = isSlashAt(input, index, FILE);
  if (hasSlash && isSlashAt(input, index + 1, FILE)) {
    if (base) inherit(cursor, index, base, base.protocolEnd);
    return parseFileHost(cursor, index);
  }

  const hasOwnDrive = startsWithDriveLetter(input, hasSlash ? index + 1 : index);
  if (!base) {
    splice(cursor, index, index, '//');
    cursor.hostStart = cursor.hostEnd = cursor.pathStart = position(cursor, index);
  } else if (!hasOwnDrive && !hasSlash) {
    return parseRelativePath(cursor, index, base);
  } else if (!hasOwnDrive && isOnDrive(base)) {
    inheritPath(cursor, index, base, base.pathStart + DRIVE_LENGTH);
  } else {
    inherit(cursor, index, base, base.pathStart);
  }
  return parsePath(cursor, index);
}

/** File host state, from the two slashes. https://url.spec.whatwg.org/#file-host-state */
function parseFileHost(cursor: Cursor, slashes: number): Failure | undefined {
  const { input } = cursor;
  const start = slashes + 2;
  if (sliceOf(input, slashes, start) !== '//') splice(cursor, slashes, start, '//');
  // In `file://C:/a` the drive letter is no host, but the start of the path.
  const end = startsWithDriveLetter(input, start) ? start : findAuthorityEnd(input, start, FILE);
  return parseHostState(cursor, start, end) ?? parsePathStart(cursor, end);
}
