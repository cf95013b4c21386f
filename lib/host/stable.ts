// Domains that IDNA is known to leave as they are, on any engine, and so need not be asked about.

import { isDigit } from '../unicode/ascii.js';
import { FULL_STOP } from '../unicode/codes.js';
import { unitAt } from '../unicode/units.js';
import { endsInANumber } from './ipv4.js';

type Range = [first: number, last: number];

/** Small Latin, Greek and Cyrillic letters, kana, the first ideographs, and Hangul syllables. */
// prettier-ignore
const STABLE: Range[] = [
  [0xe0, 0xf6], [0xf8, 0xff], [0x3ac, 0x3c1], [0x3c3, 0x3ce], [0x430, 0x45f],
  [0x3041, 0x3096], [0x30a1, 0x30fe], [0x4e00, 0x9fcb], [0xac00, 0xd7a3],
  [0x2d, 0x2d], [0x30, 0x39], [0x61, 0x7a],
];

/** Small letters that alternate with their capitals: of Europe's alphabets, and of Vietnamese. */
// prettier-ignore
const EVERY_OTHER_STABLE: Range[] = [
  [0x101, 0x131], [0x135, 0x137], [0x13a, 0x13e], [0x142, 0x148], [0x14b, 0x177], [0x17a, 0x17e],
  [0x1a1, 0x1a1], [0x1b0, 0x1b0], [0x219, 0x21b], [0x1ea1, 0x1ef9],
];

const IS_STABLE = new Uint8Array(0x10000);
for (const [first, last] of STABLE) IS_STABLE.fill(1, first, last + 1);
for (const [first, last] of EVERY_OTHER_STABLE) {
  for (let unit = first; unit <= last; unit += 2) IS_STABLE[unit] = 1;
}

// Engines differ on what is longer than DNS allows.
const MAX_LABEL_LENGTH = 63;
const MAX_NAME_LENGTH = 253;

const SMALL_X = 0x78;

/**
 * Whether the domain from `start` to `end` is valid and is its own Unicode form, so that its
 * Punycode cannot fail.
 */
export function isStableDomain(text: string, start = 0, end = text.length): boolean {
  if (end - start > MAX_NAME_LENGTH) return false;
  let labelStart = start;
  let lastLabel = start;
  for (let index = start; index <= end; index++) {
    const unit = index < end ? unitAt(text, index) : FULL_STOP;
    if (unit === FULL_STOP) {
      if (index === labelStart || index - labelStart > MAX_LABEL_LENGTH) return false;
      lastLabel = labelStart;
      labelStart = index + 1;
    } else if (IS_STABLE[unit] === 0) {
      return false;
    } else if (unit === SMALL_X && index === labelStart && text.startsWith('xn--', index)) {
      return false;
    }
  }
  return !(isDigit(unitAt(text, lastLabel)) && endsInANumber(text.slice(start, end)));
}
