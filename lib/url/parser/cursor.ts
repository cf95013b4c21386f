import { LAST_ASCII, SPACE } from '../../base/ascii.js';
import { splice, type Splicer } from '../../base/splicer.js';
import { codePointAt, lengthOf, unitAt, unitsOf } from '../../base/units.js';
import type { EncodeSet } from '../../percent/encode-sets.js';
import { escapeCodePoint } from '../../percent/encode.js';
import type { Offsets } from '../../syntax/components.js';
import type { SpecialScheme } from '../../syntax/schemes.js';
import { endsPath } from '../input.js';

/**
 * One pass over an input. The states note in it where each component ends, and write through it
 * what needs repair. It never leaves the parser.
 */
export interface Cursor extends Offsets, Splicer {
  special: SpecialScheme | undefined;
  /** Whether anything was rewritten that may be a tab, a newline, or a space or control at an end. */
  mayNeedCleaning: boolean;
  /** Whether the path of a `file:` URL starts with a drive letter, which no `..` removes. */
  hasDrive: boolean;
}

export function cursorOver(input: string): Cursor {
  return {
    input,
    copied: 0,
    shift: 0,
    blocks: undefined,
    tail: '',
    special: undefined,
    protocolEnd: 0,
    hostStart: 0,
    hostEnd: 0,
    pathStart: 0,
    pathEnd: 0,
    queryEnd: 0,
    mayNeedCleaning: false,
    hasDrive: false,
  };
}

/** Escapes the character at `index` if it is in `set`, and gives the index after it. */
export function escapeCharacterAt(cursor: Cursor, index: number, set: EncodeSet): number {
  const codePoint = codePointAt(cursor.input, index);
  const end = index + unitsOf(codePoint);
  if (set.has(codePoint)) {
    splice(cursor, index, end, escapeCodePoint(codePoint));
    const isAtEdge = index === 0 || end === lengthOf(cursor.input);
    if (isAtEdge || codePoint < SPACE) cursor.mayNeedCleaning = true;
  }
  return end;
}

/** Escapes as far as the end, or a `?` or `#` that is in `set`, and gives that index. */
export function escapeToDelimiter(cursor: Cursor, index: number, set: EncodeSet): number {
  const { input } = cursor;
  while (index < lengthOf(input)) {
    if (unitAt(input, index) <= LAST_ASCII) index = set.skipASCII(input, index);
    if (endsPath(input, index)) break;
    index = escapeCharacterAt(cursor, index, set);
  }
  return index;
}
