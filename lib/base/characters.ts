// Sets of non-ASCII characters, and naming one. Each string is the inside of a character class.

import { replaceEach } from './splicer.js';

type Range = readonly [first: number, last?: number];

// The escaped set: what draft §3.1 e and f forbid, and what cannot be seen. It is a fixed table,
// so that `href` never depends on the engine's Unicode version.
// prettier-ignore
export const ESCAPED_RANGES: Range[] = [
  [0x80, 0xa0], [0xad], [0x34f], [0x61c], [0x115f, 0x1160], [0x1680], [0x17b4, 0x17b5], [0x180e],
  [0x2000, 0x200b], [0x200e, 0x200f], [0x2028, 0x202f], [0x205f, 0x206f], [0x3000], [0x3164],
  [0xd800, 0xf8ff], [0xfdd0, 0xfdef], [0xfeff], [0xffa0], [0xfff0, 0xffff],
  [0x1bca0, 0x1bca3], [0x1d173, 0x1d17a], [0xe0000, 0xe0fff], [0xf0000, 0x10ffff],
];

/** A table of every UTF-16 unit, which holds `mark` for those of the escaped set. */
export function escapedUnitsTable(mark: number): Uint8Array {
  const table = new Uint8Array(0x10000);
  // `fill` ignores what lies past the end.
  for (const [first, last = first] of ESCAPED_RANGES) table.fill(mark, first, last + 1);
  return table;
}

const IS_ESCAPED_UNIT = escapedUnitsTable(1);

/** A surrogate, which is a code point only where it is unpaired, is in the set. */
export function isInEscapedSet(codePoint: number): boolean {
  if (codePoint <= 0xffff) return IS_ESCAPED_UNIT[codePoint] === 1;
  const endsItsPlane = (codePoint & 0xffff) >= 0xfffe;
  return (
    endsItsPlane ||
    ESCAPED_RANGES.some(([first, last = first]) => codePoint >= first && codePoint <= last)
  );
}

/** Joiners and variation selectors: unseen, but needed by Persian, Indic scripts and emoji. */
export const JOINERS_AND_SELECTORS = '\u180B-\u180D\u180F\u200C-\u200D\uFE00-\uFE0F';

/** The ideographic full stops, which IDNA reads as dots. */
export const WIDE_DOTS = '\\u3002\\uFF0E\\uFF61';

/** Names a character in a message: `U+202E`, or `"|" (U+007C)` for visible ASCII. */
export function describeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const name = `U+${hex.padStart(4, '0')}`;
  return /^[!-~]/.test(character) ? `"${character}" (${name})` : name;
}

// Under the `u` flag, a pair is one character, and does not match.
const UNPAIRED_SURROGATE = /[\uD800-\uDFFF]/gu;

/** As `text.toWellFormed()`, which not every engine has. */
export function wellFormed(text: string): string {
  return replaceEach(text, UNPAIRED_SURROGATE, () => '\uFFFD');
}
