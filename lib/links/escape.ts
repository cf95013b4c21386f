import { replaceEach } from '../base/splicer.js';
import { codePointAt, lengthOf, sliceOf, unitsOf } from '../base/units.js';
import { escapeCodePoint, escapeNonASCII } from '../percent/encode.js';
import { HARD, SOFT } from './characters.js';
import { Markup } from './markup.js';
import { Punctuation, withNeededInvisible } from './punctuation.js';
import { endInProse } from './words-after.js';

/** Escapes what would keep an address from being found whole, from its path at `parts` on. */
export function escapeParts(address: string, parts: number): string {
  return escapeWords(escapePunctuation(address, parts), parts);
}

function escapePunctuation(address: string, parts: number): string {
  const isEscaped = new Uint8Array(lengthOf(address));
  const punctuation = new Punctuation(address, 0, new Markup(address));
  for (let index = parts, end; index < lengthOf(address); index = end) {
    const codePoint = codePointAt(address, index);
    const term = punctuation.read(index, codePoint);
    end = index + unitsOf(codePoint);
    const isLast = end === lengthOf(address) && withNeededInvisible(address, index) === index;
    if (term === HARD || (term === SOFT && isLast)) isEscaped[index] = 1;
  }
  // A bracket that stays open would take the sentence's own for its partner.
  for (const index of punctuation.open) isEscaped[index] = 1;
  return replaceEach(address, /\W/gu, (character, index) =>
    isEscaped[index] ? escapeCodePoint(codePointAt(address, index)) : character,
  );
}

/** Escapes from the start of the segment on, as the rest of a word would be cut off in its turn. */
function escapeWords(address: string, parts: number): string {
  const end = endInProse(address, 0, parts, new Markup(address));
  if (end === lengthOf(address)) return address;
  const delimiters = [...'/?#'].map((delimiter) => address.lastIndexOf(delimiter, end));
  const segment = Math.max(parts, ...delimiters);
  return sliceOf(address, 0, segment) + escapeNonASCII(sliceOf(address, segment));
}
