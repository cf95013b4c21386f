// The one percent-encoder: characters to the %HH escapes of their UTF-8 bytes.

import { LAST_ASCII, SPACE } from '../base/ascii.js';
import { wellFormed } from '../base/characters.js';
import { HUGE_LENGTH } from '../base/limits.js';
import { outputOf, splice, splicerOf } from '../base/splicer.js';
import { characterOf, codePointAt, lengthOf, unitsOf } from '../base/units.js';
import { NON_ASCII_SET, type EncodeSet } from './encode-sets.js';

/** Up to this many units, a loop crosses a run sooner than a pattern starts. */
const SHORT_RUN = 4;

/** The escapes of each code point up to U+FFFF that has been met. */
let known: string[] | undefined;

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
  return codePoint > LAST_ASCII
    ? encodeURI(wellFormed(characterOf(codePoint)))
    : escapeByte(codePoint);
}

/** Escapes the members of `set`. Escapes that are there already stay, unless `%` is a member. */
export function percentEncode(text: string, set: EncodeSet, space = '%20'): string {
  let index = set.skipASCII(text, 0);
  if (index === lengthOf(text)) return text;

  const splicer = splicerOf(text);
  for (let end; index < lengthOf(text); index = end) {
    const codePoint = codePointAt(text, index);
    end = index + unitsOf(codePoint);
    if (set.has(codePoint)) {
      splice(splicer, index, end, codePoint === SPACE ? space : escapeCodePoint(codePoint));
    } else if (lengthOf(text) > HUGE_LENGTH) {
      // A slice of wide text is wide too, and would double the memory that a huge URI takes.
      splice(splicer, index, end, characterOf(codePoint));
    } else if (codePoint <= LAST_ASCII && index - splicer.copied > SHORT_RUN) {
      end = set.skipASCII(text, end);
    }
  }
  return outputOf(splicer);
}

export function escapeNonASCII(text: string): string {
  return percentEncode(text, NON_ASCII_SET);
}
