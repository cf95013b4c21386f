// The one percent-encoder: characters to the %HH escapes of their UTF-8 bytes.

import {
  characterOf,
  codePointAt,
  isSurrogate,
  REPLACEMENT_CHARACTER,
  unitsOf,
} from '../unicode/code-points.js';
import { LAST_ASCII, SPACE } from '../unicode/codes.js';
import { Splicer } from '../unicode/splicer.js';
import { lengthOf } from '../unicode/units.js';
import type { EncodeSet } from './encode-set.js';
import { NON_ASCII_SET } from './encode-sets.js';

/** The escapes of each code point up to U+FFFF that has been met. */
let known: string[] | undefined;

/** A run of escapes is spliced in whole, up to this length. */
const MAX_RUN = 128;

/** Writes a byte as `%HH`. */
export function escapeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Escapes any one character. An unpaired surrogate is written as U+FFFD. */
export function escapeCodePoint(codePoint: number): string {
  if (codePoint > 0xffff) return writeEscapes(codePoint);
  return ((known ??= new Array(0x10000))[codePoint] ??= writeEscapes(codePoint));
}

function writeEscapes(codePoint: number): string {
  if (codePoint <= LAST_ASCII) return escapeByte(codePoint);
  return encodeURIComponent(
    characterOf(isSurrogate(codePoint) ? REPLACEMENT_CHARACTER : codePoint),
  );
}

/** Escapes the members of `set`. Escapes that are there already stay, unless `%` is a member. */
export function percentEncode(text: string, set: EncodeSet, space = '%20'): string {
  let index = set.skipASCII(text, 0);
  if (index === lengthOf(text)) return text;

  const splicer = new Splicer(text);
  let runStart = index;
  let run = '';
  while (index < lengthOf(text)) {
    const codePoint = codePointAt(text, index);
    const isMember = set.has(codePoint);
    if (!isMember || index - runStart > MAX_RUN) {
      if (index > runStart) splicer.splice(runStart, index, run);
      runStart = isMember ? index : index + unitsOf(codePoint);
      run = '';
    }
    if (isMember) run += codePoint === SPACE ? space : escapeCodePoint(codePoint);
    index += unitsOf(codePoint);
  }
  splicer.splice(runStart, index, run);
  return splicer.output();
}

export function escapeNonASCII(text: string): string {
  return percentEncode(text, NON_ASCII_SET);
}
