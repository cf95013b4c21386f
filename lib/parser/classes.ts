// For each UTF-16 unit, the classes that it is in. One look-up tells a state all that it needs.

import { PATH_SET } from '../percent/encode-sets.js';
import { ESCAPED_RANGES } from '../unicode/characters.js';
import { characterOf } from '../unicode/code-points.js';
import { LAST_ASCII } from '../unicode/codes.js';
import { unitAt } from '../unicode/units.js';
import {
  CAPITAL,
  DIGIT,
  DOT,
  FORWARD_SLASH,
  NON_ASCII,
  ODD_IN_HOST,
  STOPS_HOST,
  STOPS_PATH,
} from './bits.js';

const CLASSES = new Uint8Array(0x10000).fill(NON_ASCII | ODD_IN_HOST, LAST_ASCII + 1);
for (const [first, last = first] of ESCAPED_RANGES) {
  CLASSES.fill(NON_ASCII | ODD_IN_HOST | STOPS_PATH, first, last + 1);
}
addClass(CAPITAL, /[A-Z]/);
addClass(DIGIT, /\d/);
addClass(STOPS_HOST, /[#/:?@[\\]/);
addClass(ODD_IN_HOST, /[^\w.-]/);
addClass(DOT, /[.%]/);
addClass(FORWARD_SLASH, /\//);
addClass(STOPS_PATH, new RegExp(`[${PATH_SET.ascii}\\\\]`));

function addClass(bit: number, members: RegExp): void {
  for (let code = 0; code <= LAST_ASCII; code++) {
    if (members.test(characterOf(code))) (CLASSES[code] as number) |= bit;
  }
}

/** The classes of the unit at `index`, which must be within the text. */
export function classesAt(text: string, index: number): number {
  return CLASSES[unitAt(text, index)] as number;
}
