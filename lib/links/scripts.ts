// Where a label passes from one script into another. Blocks tell the scripts of top-level domains
// apart well enough, and unlike `\p{Script}` they are the same on every engine.

import { isLetter, LAST_ASCII } from '../base/ascii.js';
import { codePointAt, unitsOf } from '../base/units.js';

// Each of these is the inside of a character class, for the `u` flag.
export const HAN_LETTERS = '\\u3005-\\u3007\\u3400-\\u9FFF\\uF900-\\uFAFF\\u{20000}-\\u{3FFFF}';

/**
 * Scripts whose words touch a link: Thai to Myanmar, Khmer, kana and Han, which have no spaces,
 * and Hangul, which has none before a particle.
 */
export const UNSPACED = `\\u0E00-\\u109F\\u1780-\\u17FF\\u3041-\\u31FF\\uAC00-\\uD7FF\\uFF66-\\uFFDC${HAN_LETTERS}`;

/** Scripts that have spaces, but join short words to a Latin one: Hebrew, Arabic and India's. */
export const AFFIXING = '\\u0590-\\u0DFF';

export const FIRST_FOREIGN = 0x590;
export const FOREIGN = UNSPACED + AFFIXING;
export const FOREIGN_LETTER = new RegExp(`[${FOREIGN}]`, 'u');

// A script is known by its first code point.
const LATIN = 0;
const GREEK = 0x370;
const HIRAGANA = 0x3040;
const HAN = 0x3100;

/** From the top down: the rest, Hangul, Han, two kana, symbols, Tibetan on, Arabic to Cyrillic. */
// prettier-ignore
const STARTS = [
  0xd800, 0xac00, HAN, 0x30a0, HIRAGANA, 0x2000, 0xf00, 0x600, 0x590, 0x530, 0x400,
];

function scriptOf(codePoint: number): number {
  const isLatin = codePoint < 0x370 || codePoint >> 8 === 0x1e;
  if (isLatin) return LATIN;
  // From Devanagari to Lao, each script has a block of 128.
  if (codePoint >= 0x900 && codePoint < 0xf00) return codePoint & ~0x7f;
  const isFarHan = codePoint >= 0x20000 || codePoint === 0x3005;
  return isFarHan ? HAN : (STARTS.find((start) => codePoint >= start) ?? GREEK);
}

/** Digits, the hyphen and the two joiners go with any script. */
function goesWithAnyScript(codePoint: number): boolean {
  return codePoint <= LAST_ASCII
    ? !isLetter(codePoint)
    : codePoint === 0x200c || codePoint === 0x200d;
}

/** Where the script of the character at `start` gives way to another, or else `end`. */
export function endOfScript(text: string, start: number, end: number): number {
  let first: number | undefined;
  for (let index = start; index < end;) {
    const codePoint = codePointAt(text, index);
    const script = scriptOf(codePoint);
    if (script !== (first ??= script) && !goesWithAnyScript(codePoint)) return index;
    index += unitsOf(codePoint);
  }
  return end;
}

/** Whether the characters at both indices are kanji or kana, which one word may mix. */
export function areJapanese(text: string, ...indices: [number, number]): boolean {
  return indices.every((index) => {
    const script = scriptOf(codePointAt(text, index));
    return script >= HIRAGANA && script <= HAN;
  });
}
