// The path states, and the query state and the fragment state that follow them.

import {
  asciiTable,
  BACKSLASH,
  FULL_STOP,
  NUMBER_SIGN,
  PERCENT_SIGN,
  QUESTION_MARK,
  SLASH,
  SPACE,
  VERTICAL_LINE,
} from '../../base/ascii.js';
import { escapedUnitsTable } from '../../base/characters.js';
import { MAX_HREF_LENGTH } from '../../base/limits.js';
import { outputOf, position, replaceEach, splice, takeBack } from '../../base/splicer.js';
import { isAt, lengthOf, sliceOf, unitAt } from '../../base/units.js';
import {
  C0_CONTROL_SET,
  EncodeSet,
  FRAGMENT_SET,
  PATH_SET,
  QUERY_SET,
  SPECIAL_QUERY_SET,
} from '../../percent/encode-sets.js';
import { escapeCodePoint } from '../../percent/encode.js';
import { hasAuthority } from '../../syntax/components.js';
import { FILE, type SpecialScheme } from '../../syntax/schemes.js';
import {
  dotSegmentEnd,
  endsPath,
  hasTwoSlashesAt,
  isSlashAt,
  removeTabsAndNewlines,
  skipDot,
  startsWithDriveLetter,
} from '../input.js';
import { HOSTLESS_PREFIX, type URLRecord } from '../record.js';
import { cursorOver, escapeCharacterAt, escapeToDelimiter, type Cursor } from './cursor.js';

/** The length of `/C:`. */
export const DRIVE_LENGTH = 3;

const OPAQUE_PATH_SET = new EncodeSet(C0_CONTROL_SET.ascii + '?#');

/** What a unit means in a path. */
const enum InPath {
  Nothing,
  /** After a slash, it can start a dot segment. */
  Dot,
  /** It ends the path, or may have to be escaped or repaired. */
  Stop,
}

const IN_PATH = escapedUnitsTable(InPath.Stop);
IN_PATH.set(
  asciiTable((character) => {
    if (character === '.' || character === '%') return InPath.Dot;
    return character === '\\' || PATH_SET.has(unitAt(character, 0)) ? InPath.Stop : InPath.Nothing;
  }),
);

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
  while ((index = skipCleanPath(input, index)) < lengthOf(input)) {
    const code = unitAt(input, index);
    if (code === QUESTION_MARK || code === NUMBER_SIGN) break;
    if (code === FULL_STOP || code === PERCENT_SIGN) index = startSegment(cursor, index - 1);
    else if (code === BACKSLASH && cursor.special) index = startSegment(cursor, index);
    else index = escapeCharacterAt(cursor, index, PATH_SET);
  }
  cursor.pathEnd = cursor.queryEnd = position(cursor, index);
  if (index < lengthOf(input)) parseQueryAndFragment(cursor, index);
}

/** Goes as far as what ends the path or needs a look, which after a slash includes a dot. */
function skipCleanPath(input: string, index: number): number {
  const length = lengthOf(input);
  for (let previous = 0; index < length; index++) {
    const unit = unitAt(input, index);
    const meaning = IN_PATH[unit];
    if (meaning !== InPath.Nothing && (meaning === InPath.Stop || previous === SLASH)) break;
    previous = unit;
  }
  return index;
}

/** Takes any dot segments at `index`, and then the next segment's slash, supplied if need be. */
function startSegment(cursor: Cursor, index: number): number {
  const { input, special } = cursor;
  let start = isSlashAt(input, index, special) ? index + 1 : index;
  for (let end; (end = dotSegmentEnd(input, start, special)) > start;) {
    const isDouble = skipDot(input, start) < end;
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
  index = escapeToDelimiter(cursor, index, OPAQUE_PATH_SET);
  if (isAt(input, index - 1, SPACE)) {
    // It would be trimmed once the query and the fragment are gone, and is if there are none.
    splice(cursor, index - 1, index, '%20');
    cursor.mayNeedCleaning = true;
  }
  cursor.pathEnd = position(cursor, index);
  parseQueryAndFragment(cursor, index);
}

/**
 * Query state and fragment state, for whatever follows a path that ends at `index`.
 * https://url.spec.whatwg.org/#query-state
 * https://url.spec.whatwg.org/#fragment-state
 */
export function parseQueryAndFragment(cursor: Cursor, index: number): undefined {
  if (isAt(cursor.input, index, QUESTION_MARK)) {
    index = escapeToDelimiter(cursor, index, querySetOf(cursor.special));
  }
  cursor.queryEnd = position(cursor, index);
  if (index < lengthOf(cursor.input)) escapeToDelimiter(cursor, index, FRAGMENT_SET);
}

export function querySetOf(special: SpecialScheme | undefined): EncodeSet {
  return special ? SPECIAL_QUERY_SET : QUERY_SET;
}

/** Ends a pass with no host. Only the whole path shows whether it needs `HOSTLESS_PREFIX`. */
export function hostlessOutputOf(cursor: Cursor): string {
  const output = outputOf(cursor);
  const { pathStart } = cursor;
  if (!hasTwoSlashesAt(output, pathStart)) return output;
  cursor.pathEnd += HOSTLESS_PREFIX.length;
  cursor.queryEnd += HOSTLESS_PREFIX.length;
  return sliceOf(output, 0, pathStart) + HOSTLESS_PREFIX + sliceOf(output, pathStart);
}

/**
 * Path start state with a state override: `input` is a whole new path for `url`, in which `?` and
 * `#` end nothing. Gives `undefined` past the size limit.
 */
export function parseNewPath(input: string, url: URLRecord): string | undefined {
  if (input === '' && !url.special && hasAuthority(url)) return '';
  const cursor = cursorOver(input);
  cursor.special = url.special;
  parsePath(cursor, 0);
  const isCutShort = cursor.pathEnd < position(cursor, lengthOf(input));
  if (isCutShort || (cursor.mayNeedCleaning && removeTabsAndNewlines(input) !== input)) {
    // What is written may be huge, and is about to be written again.
    cursor.blocks = undefined;
    const escape = (delimiter: string): string => escapeCodePoint(unitAt(delimiter, 0));
    return parseNewPath(replaceEach(removeTabsAndNewlines(input), /[?#]/g, escape), url);
  }
  if (cursor.pathEnd > MAX_HREF_LENGTH) return undefined;
  return hasAuthority(url) ? outputOf(cursor) : hostlessOutputOf(cursor);
}
