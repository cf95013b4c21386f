// For each UTF-16 unit, the classes that it is in. One look-up tells a state all that it needs.

import { PATH_SET } from '../percent/encode-sets.js';
import { asciiMatching } from '../unicode/ascii.js';
import { ESCAPED_RANGES } from '../unicode/characters.js';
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
addClass(CAPITAL, asciiMatching(/[A-Z]/));
addClass(DIGIT, asciiMatching(/\d/));
addClass(STOPS_HOST, '/\\?#:@[');
addClass(ODD_IN_HOST, asciiMatching(/[^\w.-]/));
addClass(DOT, '.%');
addClass(FORWARD_SLASH, '/');
addClass(STOPS_PATH, PATH_SET.ascii + '\\');

function addClass(bit: number, members: string): void {
  for (const member of members) CLASSES[unitAt(member, 0)] = classesAt(member, 0) | bit;
}

/** The classes of the unit at `index`, which must be within the text. */
export function classesAt(text: string, index: number): number {
  return CLASSES[unitAt(text, index)] as number;
}
