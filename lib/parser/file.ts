// The states of a `file:` URL, up to its path.

import { Failure } from '../checks/failure.js';
import { FILE } from '../syntax/schemes.js';
import { position, splice } from '../unicode/splicer.js';
import { sliceOf } from '../unicode/units.js';
import { parseHostText } from './authority.js';
import { DRIVE_LENGTH, IN_CREDENTIALS, IN_PATH } from './bits.js';
import { findAuthorityEnd, isSlashAt, startsWithDriveLetter } from './boundaries.js';
import type { Cursor } from './cursor.js';
import { parsePath, parsePathStart } from './path.js';
import type { URLRecord } from './record.js';
import { inherit, inheritPath, parseRelativePath, startsWithDrive } from './relative.js';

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
    if (base) inherit(cursor, index, base, base.protocolEnd, IN_CREDENTIALS);
    return parseFileHost(cursor, index);
  }

  const hasOwnDrive = startsWithDriveLetter(input, hasSlash ? index + 1 : index);
  if (!base) {
    splice(cursor, index, index, '//');
    cursor.hostStart = cursor.hostEnd = cursor.pathStart = position(cursor, index);
  } else if (!hasOwnDrive && !hasSlash) {
    return parseRelativePath(cursor, index, base);
  } else if (!hasOwnDrive && startsWithDrive(base)) {
    inheritPath(cursor, index, base, base.pathStart + DRIVE_LENGTH);
  } else {
    inherit(cursor, index, base, base.pathStart, IN_PATH);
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
  return parseHostText(cursor, start, end) ?? parsePathStart(cursor, end);
}
