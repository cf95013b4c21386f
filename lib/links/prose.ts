// Where a link ends by default: where UTS #58 ends it, or sooner if the sentence takes over.

import { LAST_ASCII, QUESTION_MARK } from '../base/ascii.js';
import { characterOf, codePointAt, sliceOf, unitsOf } from '../base/units.js';
import { needlessInvisibles } from '../text/characters/invisible.js';
import { HARD, INCLUDE, isOneAt, isUnseen, SOFT } from './characters.js';
import { isClosingMark, lengthOfMark, RIGHT_QUOTE, type Markup } from './markup.js';
import { UNSPACED } from './scripts.js';
import { endOfParts, Termination, type PartsReader } from './termination.js';
import {
  goesOnAsAddress,
  hasTitle,
  isSentence,
  phraseAt,
  REACH,
  WORD_START,
} from './words-after.js';

/** The start of a tag, and what Chinese and Japanese put no space after. */
const ALWAYS_ENDS = '<，。、；：！？｡､';
/** With the Soft punctuation of other scripts, these end a link unless more address follows. */
const PAUSES = '…‥⋯—―';
const DASH_IN_TITLE = /^[—―][^—―]/;
const QUOTE = /[\p{Pi}\p{Pf}．]/u;

/** What closes each quote and each run of a direction. Alone, it closes one before the link. */
// prettier-ignore
const CLOSERS: Record<string, string | undefined> = {
  '“': '”', '„': '”', '«': '»', '‹': '›', '\u2066': '\u2069', '\u2067': '\u2069', '\u2068': '\u2069',
  '\u202A': '\u202C', '\u202B': '\u202C', '\u202D': '\u202C', '\u202E': '\u202C',
};
const ANY_CLOSER = Object.values(CLOSERS).join('');

/** Marks that addresses hold too. */
const TWO_FACED = /^(?:_|['’]|([*~])(?!\1))/;
const INSIDE_A_NAME = new RegExp(`^(?![${UNSPACED}])[\\p{L}\\p{N}(%/-]`, 'u');

const NEXT_SCHEME = /https?:\/\//iy;

function isMatchAt(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}

/** Reads the punctuation and the markup of a sentence. */
export class Punctuation implements PartsReader {
  readonly termination: Termination;
  readonly #text: string;
  readonly #link: number;
  readonly #markup: Markup;
  /** The closers that the link's own openers wait for. */
  #awaited: Set<string> | undefined;

  constructor(text: string, link: number, markup: Markup) {
    this.termination = new Termination(text);
    this.#text = text;
    this.#link = link;
    this.#markup = markup;
  }

  read(index: number, codePoint: number): number {
    const term = this.termination.read(index, codePoint);
    if (codePoint === QUESTION_MARK) return SOFT;
    if (term === HARD || (isClosingMark(codePoint) && this.#closesMark(index, codePoint)))
      return HARD;
    const character = characterOf(codePoint);
    if (codePoint <= LAST_ASCII) {
      const partsTwoLinks = (character === ',' || character === ';') && this.#isBeforeLink(index);
      return character === '<' || partsTwoLinks ? HARD : term;
    }

    if (ALWAYS_ENDS.includes(character) || this.#closesOuterPair(character)) return HARD;
    const isPause = PAUSES.includes(character) || (term === SOFT && !QUOTE.test(character));
    if (isPause) return this.#bridges(index) ? term : HARD;
    return isUnseen(codePoint) ? SOFT : term;
  }

  #closesMark(index: number, mark: number): boolean {
    const text = this.#text;
    const length = lengthOfMark(text, index);
    const after = sliceOf(text, index + length, index + length + 2);
    const isTwoFaced = TWO_FACED.test(sliceOf(text, index, index + 2));
    // A later `’` leaves this one to be an apostrophe.
    const isLast = mark === RIGHT_QUOTE && !sliceOf(text, index + 1, index + REACH).includes('’');
    if (isTwoFaced && !isLast && INSIDE_A_NAME.test(after)) return false;
    if (length > (this.#markup.openBefore(this.#link, mark) ?? 0)) return false;
    return !isTwoFaced || !goesOnAsAddress(phraseAt(text, index + length));
  }

  #closesOuterPair(character: string): boolean {
    const closer = CLOSERS[character];
    if (closer) (this.#awaited ??= new Set()).add(closer);
    return ANY_CLOSER.includes(character) && !this.#awaited?.delete(character);
  }

  /** Whether the address goes on past the pause at `index`. */
  #bridges(index: number): boolean {
    const phrase = phraseAt(this.#text, index);
    const isTitled = hasTitle(sliceOf(this.#text, this.#link, Math.min(index, this.#link + REACH)));
    return goesOnAsAddress(phrase) || (isTitled && DASH_IN_TITLE.test(phrase));
  }

  /** Whether a scheme follows, and not in a list of addresses that the link itself holds. */
  #isBeforeLink(index: number): boolean {
    if (!isMatchAt(NEXT_SCHEME, this.#text, index + 1)) return false;
    return !sliceOf(this.#text, Math.max(this.#link, index - REACH), index).includes('=http');
  }
}

/**
 * Where a link in a sentence ends.
 *
 * @param link Where it starts.
 * @param parts Where its path, query or fragment starts.
 */
export function endInProse(text: string, link: number, parts: number, markup: Markup): number {
  const punctuation = new Punctuation(text, link, markup);
  const end = endOfParts(text, parts, {
    read(index, codePoint) {
      const term = punctuation.read(index, codePoint);
      if (term !== INCLUDE || (codePoint <= LAST_ASCII && !isOpener(codePoint))) return term;
      if (!isMatchAt(WORD_START, text, index)) return term;
      const before = sliceOf(text, Math.max(parts, index - REACH), index);
      const isTitled = hasTitle(sliceOf(text, link, Math.min(index, link + REACH)));
      return isSentence(before, phraseAt(text, index), isTitled) ? HARD : term;
    },
  });
  return withNeededInvisible(text, end);
}

function isOpener(codePoint: number): boolean {
  return codePoint === 0x28 || codePoint === 0x5b;
}

/** Takes in a joiner or a selector that the last character needs, as that of `❤️`. */
export function withNeededInvisible(text: string, end: number): number {
  if (!isOneAt(text, end, isUnseen)) return end;
  const next = end + unitsOf(codePointAt(text, end));
  const lastTwo = [...sliceOf(text, end - 2, next)].slice(-2).join('');
  return needlessInvisibles(lastTwo).length === 0 ? next : end;
}
