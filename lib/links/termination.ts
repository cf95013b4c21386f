// Where the path, query and fragment of a link end: the termination algorithm of UTS #58.

import { COLON, NUMBER_SIGN, QUESTION_MARK, SLASH } from '../base/ascii.js';
import { codePointAt, lengthOf, unitAt, unitsOf } from '../base/units.js';
import { CLOSE, HARD, INCLUDE, linkTerm, OPEN, openerOf } from './characters.js';

const AMPERSAND = 0x26;
const EQUALS_SIGN = 0x3d;

/** Reads what follows a host, a character at a time. */
export class Termination {
  /** The indices of the brackets that are open. No pair reaches across a delimiter. */
  open: number[] = [];
  /** The delimiter that began the part being read: the path, the query or the fragment. */
  #part = SLASH;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** What the character is where it stands: `INCLUDE`, `SOFT` or `HARD`. */
  read(index: number, codePoint: number): number {
    if (codePoint <= QUESTION_MARK && this.#readDelimiter(index, codePoint)) {
      if (this.open.length > 0) this.open = [];
      // The `?` that starts a query is not Soft.
      if (codePoint === QUESTION_MARK) return INCLUDE;
    }
    const term = linkTerm(codePoint);
    switch (term) {
      case OPEN:
        this.open.push(index);
        return INCLUDE;
      case CLOSE: {
        const last = this.open.at(-1);
        if (last === undefined || unitAt(this.#text, last) !== openerOf(codePoint)) return HARD;
        this.open.pop();
        return INCLUDE;
      }
      default:
        return term;
    }
  }

  /** Moves on to the part that the character starts. Gives whether it is a delimiter. */
  #readDelimiter(index: number, codePoint: number): boolean {
    if (this.#part === NUMBER_SIGN) {
      // At the very end, its last colon is left off or escaped.
      const isFollowed = index + 3 < lengthOf(this.#text);
      return codePoint === COLON && isFollowed && this.#text.startsWith(':~:', index);
    }
    if (this.#part === QUESTION_MARK && codePoint !== NUMBER_SIGN)
      return codePoint === AMPERSAND || codePoint === EQUALS_SIGN;
    if (!startsPart(codePoint)) return false;
    this.#part = codePoint;
    return true;
  }
}

export function startsPart(codePoint: number): boolean {
  return codePoint === SLASH || codePoint === QUESTION_MARK || codePoint === NUMBER_SIGN;
}

export function isInSegment(codePoint: number): boolean {
  return !startsPart(codePoint) && codePoint !== AMPERSAND && codePoint !== EQUALS_SIGN;
}

/** Where the path, query and fragment from `start` on end, less any Soft punctuation. */
export function endOfParts(text: string, start: number): number {
  const termination = new Termination(text);
  let lastSafe = start;
  for (let index = start; index < lengthOf(text);) {
    const codePoint = codePointAt(text, index);
    const term = termination.read(index, codePoint);
    if (term === HARD) break;
    index += unitsOf(codePoint);
    if (term === INCLUDE) lastSafe = index;
  }
  return lastSafe;
}
