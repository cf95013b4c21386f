// The one table that the states read: for each UTF-16 unit, the bits of the classes that it is in.

import {
  C0_CONTROL_SET,
  FRAGMENT_SET,
  PATH_SET,
  QUERY_SET,
  SPECIAL_QUERY_SET,
} from '../percent/encode-sets.js';
import { asciiMatching, classOf } from '../unicode/ascii.js';
import { ESCAPED_UNITS } from '../unicode/characters.js';
import { LAST_ASCII } from '../unicode/codes.js';
import { unitAt } from '../unicode/units.js';

export const NON_ASCII = 1 << 0;
export const CAPITAL = 1 << 1;
export const DIGIT = 1 << 2;
/** Can end a host or a user name, or start an IPv6 address. */
export const STOPS_HOST = 1 << 3;
/** Neither a letter, a digit nor one of `-._`, so that only the host parser can judge it. */
export const ODD_IN_HOST = 1 << 4;
/** Can start a dot segment. */
export const DOT = 1 << 5;
/** It is the bit above `DOT`, so a shift turns it into that. */
export const FORWARD_SLASH = DOT << 1;

// Each of these ends a component or may have to be escaped in it.
export const STOPS_PATH = 1 << 7;
export const STOPS_OPAQUE_PATH = 1 << 8;
export const STOPS_QUERY = 1 << 9;
export const STOPS_SPECIAL_QUERY = 1 << 10;
export const STOPS_FRAGMENT = 1 << 11;

const STOPS_ANY =
  STOPS_PATH | STOPS_OPAQUE_PATH | STOPS_QUERY | STOPS_SPECIAL_QUERY | STOPS_FRAGMENT;

const ASCII_MEMBERS = new Map([
  [CAPITAL, asciiMatching(/[A-Z]/)],
  [DIGIT, asciiMatching(/\d/)],
  [STOPS_HOST, '/\\?#:@['],
  [ODD_IN_HOST, asciiMatching(/[^\w.-]/)],
  [DOT, '.%'],
  [FORWARD_SLASH, '/'],
  [STOPS_PATH, PATH_SET.ascii + '\\'],
  [STOPS_OPAQUE_PATH, C0_CONTROL_SET.ascii + '?#'],
  [STOPS_QUERY, QUERY_SET.ascii],
  [STOPS_SPECIAL_QUERY, SPECIAL_QUERY_SET.ascii],
  [STOPS_FRAGMENT, FRAGMENT_SET.ascii],
]);

const CLASSES = new Uint16Array(0x10000).fill(NON_ASCII | ODD_IN_HOST, LAST_ASCII + 1);
for (const [first, last = first] of ESCAPED_UNITS) {
  CLASSES.fill(NON_ASCII | ODD_IN_HOST | STOPS_ANY, first, last + 1);
}
for (const [bit, members] of ASCII_MEMBERS) {
  for (let i = 0; i < members.length; i++)
    CLASSES[members.charCodeAt(i)] = classesAt(members, i) | bit;
}

/** The classes of the unit at `index`, which must be within the text. */
export function classesAt(text: string, index: number): number {
  return CLASSES[unitAt(text, index)] as number;
}

/** The source of a regular expression for one ASCII character that is in none of these classes. */
export function asciiOutside(...classes: number[]): string {
  return `[^${classOf(classes.map((bit) => ASCII_MEMBERS.get(bit)).join(''))}\\x80-\\uFFFF]`;
}
