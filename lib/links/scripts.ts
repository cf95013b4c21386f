// Where a label passes from one script into another. Blocks tell the scripts of top-level domains
// apart well enough, and unlike `\p{Script}` they are the same on every engine.

import { codePointAt, unitsOf } from '../unicode/code-points.js';
import { LAST_ASCII } from '../unicode/codes.js';
import { isLetter } from '../unicode/ascii.js';

// prettier-ignore
const SCRIPTS: [name: string, first: number, last: number][] = [
  ['Latn', 0, 0x7f], ['Latn', 0xc0, 0x2af], ['Latn', 0x1e00, 0x1eff], ['Latn', 0xff10, 0xff5a],
  ['Grek', 0x370, 0x3ff], ['Cyrl', 0x400, 0x52f], ['Armn', 0x530, 0x58f], ['Hebr', 0x590, 0x5ff],
  ['Arab', 0x600, 0x8ff], ['Geor', 0x10a0, 0x10ff], ['Hang', 0xac00, 0xd7ff],
  ['Hira', 0x3040, 0x309f], ['Kana', 0x30a0, 0x30ff],
  ['Hani', 0x3005, 0x3007], ['Hani', 0x3400, 0x9fff], ['Hani', 0x20000, 0x3ffff],
];

const JAPANESE: unknown[] = ['Hani', 'Hira', 'Kana'];

function scriptOf(codePoint: number): string | number {
  // From Devanagari to Lao, each script has a block of 128.
  if (codePoint >= 0x900 && codePoint <= 0xeff) return codePoint >> 7;
  return SCRIPTS.find(([, first, last]) => codePoint >= first && codePoint <= last)?.[0] ?? 'Zzzz';
}

/** Digits, the hyphen, accents and joiners go with any script. */
function isShared(codePoint: number): boolean {
  if (codePoint <= LAST_ASCII) return !isLetter(codePoint);
  return (codePoint >= 0x300 && codePoint <= 0x36f) || codePoint === 0x200c || codePoint === 0x200d;
}

/** Where the script of the character at `start` gives way to another, or else `end`. */
export function endOfScript(text: string, start: number, end: number): number {
  const first = codePointAt(text, start);
  for (let index = start; index < end;) {
    const codePoint = codePointAt(text, index);
    const areBothASCII = (first | codePoint) <= LAST_ASCII;
    if (!areBothASCII && !isShared(codePoint) && scriptOf(codePoint) !== scriptOf(first)) {
      return index;
    }
    index += unitsOf(codePoint);
  }
  return end;
}

/** Whether the characters at both indices are kanji or kana, which one word may mix. */
export function areJapanese(text: string, ...indices: [number, number]): boolean {
  return indices.every((index) => JAPANESE.includes(scriptOf(codePointAt(text, index))));
}
