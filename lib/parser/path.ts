// The path states.

import { ESCAPE_LENGTH, escapedByteAt } from '../percent/decode.js';
import { EncodeSet } from '../percent/encode-set.js';
import { C0_CONTROL_SET, PATH_SET } from '../percent/encode-sets.js';
import { FILE, type SpecialScheme } from '../syntax/schemes.js';
import { isASCII } from '../unicode/ascii.js';
import {
  BACKSLASH,
  FULL_STOP,
  NUMBER_SIGN,
  PERCENT_SIGN,
  QUESTION_MARK,
  SLASH,
  SPACE,
  VERTICAL_LINE,
} from '../unicode/codes.js';
import { position, splice, takeBack } from '../unicode/splicer.js';
import { isAt, lengthOf, sliceOf, unitAt, unitOrEOF } from '../unicode/units.js';
import { DRIVE_LENGTH, FORWARD_SLASH, IN_PATH, NON_ASCII, STOPS_PATH } from './bits.js';
import { endsPath, endsSegment, isSlashAt, startsWithDriveLetter } from './boundaries.js';
import { classesAt } from './classes.js';
import { finish, type Cursor } from './cursor.js';
import { encodeCharacter, encodeComponent } from './escaping.js';
import { parseQueryAndFragment } from './query.js';
import { HOSTLESS_PREFIX } from './record.js';

const OPAQUE_PATH_SET = new EncodeSet(C0_CONTROL_SET.ascii + '?#');

/** Path start state, after an authority. https://url.spec.whatwg.org/#path-start-state */
export function parsePathStart(cursor: Cursor, index: number): undefined {
  cursor.pathStart = cursor.pathEnd = position(cursor, index);
  const hasPath = cursor.special || !endsPath(cursor.input, index);
  return hasPath ? parsePath(cursor, index) : parseQueryAndFragment(cursor, index);
}

/**
 * Path state. It adds segments to what is written of the path, and the first may lack its slash.
 * https://url.spec.whatwg.org/#path-state
 */
export function parsePath(cursor: Cursor, index: number): undefined {
  if (cursor.special === FILE || !isAt(cursor.input, index, SLASH))
    index = startSegment(cursor, index);
  return parseSegments(cursor, index);
}

/** The rest of the path state, from a slash or from within a segment. */
export function parseSegments(cursor: Cursor, index: number): undefined {
  const { input } = cursor;
  while ((index = skipCleanPath(cursor, index)) < lengthOf(input)) {
    const code = unitAt(input, index);
    if (code === QUESTION_MARK || code === NUMBER_SIGN) break;
    if (code === FULL_STOP || code === PERCENT_SIGN) index = startSegment(cursor, index - 1);
    else if (code === BACKSLASH && cursor.special) index = startSegment(cursor, index);
    else index = encodeCharacter(cursor, index, PATH_SET, IN_PATH);
  }
  cursor.pathEnd = cursor.queryEnd = position(cursor, index);
  if (index < lengthOf(input)) parseQueryAndFragment(cursor, index);
}

/** Goes as far as what ends the path or needs a look, which after a slash includes a dot. */
function skipCleanPath(cursor: Cursor, index: number): number {
  const { input } = cursor;
  const length = lengthOf(input);
  let seen = 0;
  for (let stops = STOPS_PATH; index < length; index++) {
    const classes = classesAt(input, index);
    if (classes & stops) break;
    seen |= classes;
    // This adds `DOT` after a slash. A branch would be mispredicted at every one.
    stops = STOPS_PATH | ((classes & FORWARD_SLASH) >> 1);
  }
  if (seen & NON_ASCII) cursor.nonASCII |= IN_PATH;
  return index;
}

/** Takes any dot segments at `index`, and then the next segment's slash, supplied if need be. */
function startSegment(cursor: Cursor, index: number): number {
  const { input, special } = cursor;
  let start = isSlashAt(input, index, special) ? index + 1 : index;
  for (let end; (end = dotSegmentEnd(input, start, special)) > start;) {
    // A dot is written in one unit or in three.
    const isDouble = (end - start) % 2 === 0;
    splice(cursor, isDouble ? shortenPath(cursor, index) : index, end, '');
    // The scan can go on from a plain slash, unless a drive letter may come next.
    if (special !== FILE && isAt(input, end, SLASH)) return end;
    index = end;
    start = isSlashAt(input, end, special) ? end + 1 : end;
  }

  const isFirstOfFile = special === FILE && position(cursor, index) === cursor.pathStart;
  if (!isAt(input, index, SLASH)) splice(cursor, index, start, '/');
  if (isFirstOfFile && startsWithDriveLetter(input, start)) {
    cursor.hasDrive = true;
    if (isAt(input, start + 1, VERTICAL_LINE)) splice(cursor, start + 1, start + 2, ':');
    return start + 2;
  }
  return start;
}

/** The end of the single-dot or double-dot segment at `start`. With none there, it is `start`. */
export function dotSegmentEnd(input: string, start: number, special?: SpecialScheme): number {
  const afterOne = skipDot(input, start);
  if (afterOne === start) return start;
  const end = skipDot(input, afterOne);
  return endsSegment(input, end, special) ? end : start;
}

/** A dot counts where it is escaped too. */
function skipDot(input: string, index: number): number {
  const unit = unitOrEOF(input, index);
  if (unit === FULL_STOP) return index + 1;
  return unit === PERCENT_SIGN && escapedByteAt(input, index) === FULL_STOP
    ? index + ESCAPE_LENGTH
    : index;
}

/**
 * For a path that is read up to `index`. Gives the index from which the input is to be dropped.
 * https://url.spec.whatwg.org/#shorten-a-urls-path
 */
function shortenPath(cursor: Cursor, index: number): number {
  const rootEnd = cursor.pathStart + (cursor.hasDrive ? DRIVE_LENGTH : 0);
  if (position(cursor, index) <= rootEnd) return index;
  while (index > cursor.copied) if (unitAt(cursor.input, --index) === SLASH) return index;
  takeBack(cursor, SLASH);
  return index;
}

/** Opaque path state. https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export function parseOpaquePath(cursor: Cursor, index: number): undefined {
  const { input } = cursor;
  index = encodeComponent(cursor, index, OPAQUE_PATH_SET, IN_PATH);
  // A last space would be trimmed once the query and the fragment are gone. With neither, this
  // marks the input for trimming.
  if (isAt(input, index - 1, SPACE)) encodeCharacter(cursor, index - 1, PATH_SET, IN_PATH);
  cursor.pathEnd = position(cursor, index);
  parseQueryAndFragment(cursor, index);
}

/** Finishes a pass, and settles what only the whole path shows. */
export function finishWithPath(cursor: Cursor, hasHost: boolean): void {
  finish(cursor);
  const { href, pathStart, pathEnd } = cursor;
  // The non-ASCII text may have gone with a segment.
  if (cursor.nonASCII & IN_PATH && isASCII(sliceOf(href, pathStart, pathEnd))) {
    cursor.nonASCII &= ~IN_PATH;
  }
  if (!hasHost && href.startsWith('//', pathStart)) {
    splice(cursor, pathStart, pathStart, HOSTLESS_PREFIX);
    finish(cursor);
    cursor.pathEnd += HOSTLESS_PREFIX.length;
    cursor.queryEnd += HOSTLESS_PREFIX.length;
  }
}
