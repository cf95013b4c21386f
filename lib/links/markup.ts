// The quotes and the marks of emphasis that are open where a link starts, as `**` is in
// `**see https://a.com/b**`.

import { asciiTable, isDigit, isLetter, SLASH, SPACE } from '../base/ascii.js';
import { isAt, skip, unitAt, unitOrEOF } from '../base/units.js';

const LINE_FEED = 0x0a;
const LEFT_QUOTE = 0x2018;
const RIGHT_QUOTE = 0x2019;

/** As in `***a***`. */
const LONGEST_MARK = 3;

const MARKS = '*_~|`"\'';
const IS_MARK = asciiTable((character) => Number(MARKS.includes(character)));
const UP_TO_MARK = new RegExp(`[^${MARKS}‘’\\n]*`, 'y');

export function isClosingMark(codePoint: number): boolean {
  return IS_MARK[codePoint] === 1 || codePoint === RIGHT_QUOTE;
}

/** How often the unit at `index` stands in a row from there, counted to one past a mark's most. */
export function lengthOfMark(text: string, index: number): number {
  let length = 1;
  while (length <= LONGEST_MARK && isAt(text, index + length, unitAt(text, index))) length++;
  return length;
}

function isInWord(unit: number): boolean {
  return isLetter(unit) || isDigit(unit);
}

/** Reads a text once, and no further than it must, since few links hold a mark. */
export class Markup {
  readonly #text: string;
  #index = 0;
  /** The length of each open mark on this line, by the unit that closes it. */
  #open: Map<number, number> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** The length of the open mark that `closer` would close, if any. `link` never goes back. */
  openBefore(link: number, closer: number): number | undefined {
    while ((this.#index = skip(UP_TO_MARK, this.#text, this.#index)) < link) {
      const unit = unitAt(this.#text, this.#index);
      if (unit === LINE_FEED) this.#open = undefined;
      this.#index += unit === LINE_FEED ? 1 : this.#readMark(unit);
    }
    return this.#open?.get(closer);
  }

  /** Gives its length. */
  #readMark(unit: number): number {
    const open = (this.#open ??= new Map());
    const length = lengthOfMark(this.#text, this.#index);
    const before = this.#index > 0 ? unitAt(this.#text, this.#index - 1) : SPACE;
    const after = unitOrEOF(this.#text, this.#index + length);
    if (open.has(unit) && before > SPACE) {
      if (!isInWord(before) || !isInWord(after) || length > 1) open.delete(unit);
    } else if (unit !== RIGHT_QUOTE && after > SPACE && !isInWord(before) && before !== SLASH) {
      open.set(unit === LEFT_QUOTE ? RIGHT_QUOTE : unit, length);
    }
    return length;
  }
}
