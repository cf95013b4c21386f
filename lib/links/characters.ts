// The properties of UTS #58, and the classes of characters that follow from them.

import { HYPHEN, isDigit, isLetter, LAST_ASCII } from '../base/ascii.js';
import { isInEscapedSet, JOINERS_AND_SELECTORS } from '../base/characters.js';
import { characterOf, codePointAt, lengthOf, unitAt, unitsOf } from '../base/units.js';
import { DISTANT_OPENERS, LETTERS, PROPERTY_RUNS, SIGNS } from './generated/properties.js';

// The values of Link_Term.
export const HARD = 0;
export const INCLUDE = 1;
export const SOFT = 2;
export const OPEN = 3;
export const CLOSE = 4;

/** Added for Link_Email. */
const EMAIL = 5;

export const LOW_LINE = 0x5f;

/**
 * In a label beyond letters, marks and digits: the soft hyphen, which IDNA drops, and what
 * IDNA2008 allows, such as the Tibetan tsheg.
 */
const SIGNS_IN_LABELS = [0xad, 0x375, 0x5f3, 0x5f4, 0x6fd, 0x6fe, 0xf0b];

const PROPERTIES = new Uint8Array(0x110000);
let [runStart, last, beforeLast] = [0, HARD, HARD];
for (const [, sign, rounds, letter] of PROPERTY_RUNS.matchAll(/(\W)?(\d*)(.)/g)) {
  const value = sign ? SIGNS.indexOf(sign) : beforeLast;
  const runEnd = runStart + Number(rounds) * LETTERS.length + LETTERS.indexOf(letter as string) + 1;
  // Most of the table stays zero, and memory that is never written costs nothing.
  if (value !== HARD) PROPERTIES.fill(value, runStart, runEnd);
  [runStart, last, beforeLast] = [runEnd, value, last];
}

export function linkTerm(codePoint: number): number {
  return (PROPERTIES[codePoint] as number) % EMAIL;
}

export function isOpener(codePoint: number): boolean {
  return linkTerm(codePoint) === OPEN;
}

export function isCloser(codePoint: number): boolean {
  return linkTerm(codePoint) === CLOSE;
}

/** Link_Bracket. */
export function openerOf(closer: number): number {
  return DISTANT_OPENERS[closer] ?? closer - 1;
}

/** Link_Email. */
export function isInLocalPart(codePoint: number): boolean {
  return (PROPERTIES[codePoint] as number) >= EMAIL;
}

/** Letters, marks, digits and the hyphen. */
export function isInLabel(codePoint: number): boolean {
  if (codePoint > LAST_ASCII) {
    return PROPERTIES[codePoint] === INCLUDE + EMAIL || SIGNS_IN_LABELS.includes(codePoint);
  }
  return isLetter(codePoint) || isDigit(codePoint) || codePoint === HYPHEN;
}

/** The same, with `_` and symbols such as emoji. Only a scheme shows that they are in a host. */
export function isInLooseLabel(codePoint: number): boolean {
  if (codePoint <= LAST_ASCII) return isInLabel(codePoint) || codePoint === LOW_LINE;
  return linkTerm(codePoint) === INCLUDE && !isInEscapedSet(codePoint);
}

const JOINER_OR_SELECTOR = new RegExp(`[${JOINERS_AND_SELECTORS}]`);
const FIRST_SELECTOR = 0x180b;

/** What UTS #58 includes in a link although it cannot be seen. */
export function isUnseen(codePoint: number): boolean {
  if (codePoint <= LAST_ASCII || linkTerm(codePoint) !== INCLUDE) return false;
  if (isInEscapedSet(codePoint)) return true;
  return codePoint >= FIRST_SELECTOR && JOINER_OR_SELECTOR.test(characterOf(codePoint));
}

type CharacterClass = (codePoint: number) => boolean;

export function isOneAt(text: string, index: number, isMember: CharacterClass): boolean {
  return index >= 0 && index < lengthOf(text) && isMember(codePointAt(text, index));
}

/** Where the run of members that starts at `index` ends. */
export function endOfRun(text: string, index: number, isMember: CharacterClass): number {
  while (index < lengthOf(text)) {
    const codePoint = codePointAt(text, index);
    if (!isMember(codePoint)) break;
    index += unitsOf(codePoint);
  }
  return index;
}

/** Where the run of members that ends at `index` starts, but not before `floor`. */
export function startOfRun(
  text: string,
  index: number,
  isMember: CharacterClass,
  floor: number,
): number {
  while (index > floor) {
    const pair = index - 2 >= floor ? codePointAt(text, index - 2) : 0;
    const codePoint = unitsOf(pair) === 2 ? pair : unitAt(text, index - 1);
    if (!isMember(codePoint)) break;
    index -= unitsOf(codePoint);
  }
  return index;
}
