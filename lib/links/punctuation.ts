// The punctuation and the markup of a sentence, which end a link where UTS #58 would read on.

import { LAST_ASCII, QUESTION_MARK, SLASH } from '../base/ascii.js';
import { characterOf, codePointAt, sliceOf, unitsOf } from '../base/units.js';
import { needlessInvisibles } from '../text/characters/invisible.js';
import { flagUnits } from '../text/input/exact.js';
import { HARD, isOneAt, isUnseen, SOFT } from './characters.js';
import { isClosingMark, lengthOfMark, type Markup } from './markup.js';
import { goesOnAsAddress, isInTitle, phraseAt, REACH, startsNextLink } from './phrase.js';
import { UNSPACED } from './scripts.js';
import { Termination } from './termination.js';

/** The start of a tag, and what Chinese and Japanese put no space after. */
const ALWAYS_ENDS = '<，。、；：！？｡､';

/** What stands between two links. */
const SEPARATORS = ',;|(';

/** With the Soft punctuation beyond ASCII, these end a link unless more of an address follows. */
const PAUSES = '…‥⋯—―';
const QUOTE_OR_DOT = /[\p{Pi}\p{Pf}．]/u;
const DASH_BETWEEN_WORDS = /^[—―][^—―]/;

/** What closes each quote and each run of one direction. Alone, it closes one before the link. */
// prettier-ignore
const CLOSERS = new Map([
  ['“', '”'], ['„', '”'], ['«', '»'], ['‹', '›'],
  ['\u2066', '\u2069'], ['\u2067', '\u2069'], ['\u2068', '\u2069'],
  ['\u202A', '\u202C'], ['\u202B', '\u202C'], ['\u202D', '\u202C'], ['\u202E', '\u202C'],
]);
const ANY_CLOSER = [...CLOSERS.values()].join('');
/** German and Danish close a quote with what others open it with. */
const TURNED_QUOTES = ['„“', '‚‘', '»«', '›‹'];
const PAIRED = [...CLOSERS.keys(), ANY_CLOSER, ...TURNED_QUOTES].join('');

/** Marks that addresses hold too. */
const AMBIGUOUS_MARK = /^(?:[_'’]|([*~])(?!\1))/;
const REST_OF_NAME = new RegExp(`^(?![${UNSPACED}])[\\p{L}\\p{N}(%/-]`, 'u');

/** In units: a black flag and eight tags. Two flags are longer. */
const LONGEST_FLAG = 18;

export class Punctuation extends Termination {
  readonly #text: string;
  readonly #link: number;
  readonly #markup: Markup;
  /** The closers that the link's own openers wait for. */
  #awaited: Set<string> | undefined;

  /** @param link Where the link starts. */
  constructor(text: string, link: number, markup: Markup) {
    super(text);
    this.#text = text;
    this.#link = link;
    this.#markup = markup;
  }

  override read(index: number, codePoint: number): number {
    const term = super.read(index, codePoint);
    if (term === HARD) return HARD;
    if (codePoint === SLASH) return term;
    if (codePoint === QUESTION_MARK) return SOFT;
    if (isClosingMark(codePoint) && this.#closesMark(index, codePoint)) return HARD;

    const character = characterOf(codePoint);
    if (ALWAYS_ENDS.includes(character)) return HARD;
    if (SEPARATORS.includes(character) && startsNextLink(this.#text, this.#link, index + 1)) {
      return HARD;
    }
    // It is typed for a danda, and ends the cell of a table.
    if (character === '|') return SOFT;
    if (codePoint <= LAST_ASCII) return term;
    if (PAIRED.includes(character) && this.#closesOuterPair(character)) return HARD;
    if (isUnseen(codePoint)) return SOFT;
    const isPause = term === SOFT ? !QUOTE_OR_DOT.test(character) : PAUSES.includes(character);
    return isPause && !this.#goesOnPast(index) ? HARD : term;
  }

  #closesMark(index: number, mark: number): boolean {
    const text = this.#text;
    const length = lengthOfMark(text, index);
    if (length > (this.#markup.openBefore(this.#link, mark) ?? 0)) return false;
    if (!AMBIGUOUS_MARK.test(sliceOf(text, index, index + 2))) return true;
    return !isWithinName(text, index, length) && !goesOnAsAddress(phraseAt(text, index + length));
  }

  #closesOuterPair(character: string): boolean {
    if (TURNED_QUOTES.includes(this.#text.charAt(this.#link - 1) + character)) return true;
    const closer = CLOSERS.get(character);
    if (closer) (this.#awaited ??= new Set()).add(closer);
    return ANY_CLOSER.includes(character) && !this.#awaited?.delete(character);
  }

  #goesOnPast(pause: number): boolean {
    const phrase = phraseAt(this.#text, pause);
    if (goesOnAsAddress(phrase)) return true;
    return DASH_BETWEEN_WORDS.test(phrase) && isInTitle(this.#text, this.#link, pause);
  }
}

/** Whether a mark is like the `_` of `a_b`. The last `’` or `*` closes all the same. */
function isWithinName(text: string, index: number, length: number): boolean {
  const mark = text.charAt(index);
  const after = sliceOf(text, index + length, index + REACH);
  return REST_OF_NAME.test(after) && (!'’*'.includes(mark) || after.includes(mark));
}

/** Takes in the joiner, selector or tags at `end` that the character before needs, as `❤` does. */
export function withNeededInvisible(text: string, end: number): number {
  if (!isOneAt(text, end, isUnseen)) return end;
  const flag = flagUnits(sliceOf(text, end - 2, end - 2 + LONGEST_FLAG));
  if (flag.has(0)) return end - 2 + flag.size;
  const next = end + unitsOf(codePointAt(text, end));
  const lastTwo = [...sliceOf(text, end - 2, next)].slice(-2).join('');
  return needlessInvisibles(lastTwo).length === 0 ? next : end;
}
