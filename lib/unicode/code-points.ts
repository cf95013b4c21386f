// Code points in UTF-16 text.

import { replaceEach } from './splicer.js';
import { unitAt } from './units.js';

/** The code point that starts at `index`, which must be within the text. */
export function codePointAt(text: string, index: number): number {
  const unit = unitAt(text, index);
  const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
  return isSurrogate ? (text.codePointAt(index) as number) : unit;
}

/** The number of UTF-16 units that a code point takes. */
export function unitsOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

export function characterOf(codePoint: number): string {
  // `fromCodePoint` alone takes several times as long.
  return codePoint > 0xffff ? String.fromCodePoint(codePoint) : String.fromCharCode(codePoint);
}

// Under the `u` flag, a pair is one character, and does not match.
const UNPAIRED_SURROGATE = /[\uD800-\uDFFF]/gu;

/** As `text.toWellFormed()`, which not every engine has. */
export function wellFormed(text: string): string {
  return replaceEach(text, UNPAIRED_SURROGATE, () => '\uFFFD');
}
