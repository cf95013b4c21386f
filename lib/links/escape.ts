import { replaceEach } from '../base/splicer.js';
import { codePointAt, lengthOf, unitsOf } from '../base/units.js';
import { escapeCodePoint } from '../percent/encode.js';
import { HARD, SOFT } from './characters.js';
import { Termination } from './termination.js';

/** Escapes what would keep a path, query and fragment from being found whole. */
export function escapeParts(parts: string): string {
  const isEscaped = new Uint8Array(lengthOf(parts));
  const termination = new Termination(parts, false);
  for (let index = 0, end; index < lengthOf(parts); index = end) {
    const codePoint = codePointAt(parts, index);
    const term = termination.read(index, codePoint);
    end = index + unitsOf(codePoint);
    if (term === HARD || (term === SOFT && end === lengthOf(parts))) isEscaped[index] = 1;
  }
  // A bracket that stays open would take the sentence's own for its partner.
  for (const index of termination.open) isEscaped[index] = 1;
  return replaceEach(parts, /\W/gu, (character, index) =>
    isEscaped[index] ? escapeCodePoint(codePointAt(parts, index)) : character,
  );
}
