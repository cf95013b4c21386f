// Percent-encoding within a pass.

import { EncodeSet } from '../percent/encode-set.js';
import { escapeCodePoint } from '../percent/encode.js';
import { codePointAt, unitsOf } from '../unicode/code-points.js';
import { LAST_ASCII, SPACE } from '../unicode/codes.js';
import { splice } from '../unicode/splicer.js';
import { lengthOf, unitAt } from '../unicode/units.js';
import { endsPath } from './boundaries.js';
import type { Cursor } from './cursor.js';

/** Escapes the character at `index` if it is in `set`, and gives the index after it. */
export function encodeCharacter(
  cursor: Cursor,
  index: number,
  set: EncodeSet,
  component: number,
): number {
  const codePoint = codePointAt(cursor.input, index);
  const end = index + unitsOf(codePoint);
  if (set.has(codePoint)) {
    splice(cursor, index, end, escapeCodePoint(codePoint));
    const isAtEdge = index === 0 || end === lengthOf(cursor.input);
    if (isAtEdge || codePoint < SPACE) cursor.mayNeedCleaning = true;
  } else if (codePoint > LAST_ASCII) {
    cursor.nonASCII |= component;
  }
  return end;
}

/** Escapes as far as the end, or a `?` or `#` that is in `set`, and gives that index. */
export function encodeComponent(
  cursor: Cursor,
  index: number,
  set: EncodeSet,
  component: number,
): number {
  const { input } = cursor;
  while (index < lengthOf(input)) {
    if (unitAt(input, index) <= LAST_ASCII) index = set.skipASCII(input, index);
    if (endsPath(input, index)) break;
    index = encodeCharacter(cursor, index, set, component);
  }
  return index;
}
