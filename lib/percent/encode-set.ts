import { isInEscapedSet } from '../unicode/characters.js';
import { characterOf } from '../unicode/code-points.js';
import { LAST_ASCII } from '../unicode/codes.js';
import { skip } from '../unicode/units.js';

/** The characters that are escaped in some place. */
export class EncodeSet {
  /** Its ASCII members, as the inside of a character class: `\`, `]` and `-` need a backslash. */
  readonly ascii: string;
  readonly #hasAllNonASCII: boolean;
  readonly #keptASCII: RegExp;
  /** What the pattern has said of each ASCII character. */
  readonly #isMember: boolean[] = [];

  /** Beyond ASCII, an IRI escapes only the escaped set, and a URI escapes everything. */
  constructor(ascii: string, form?: 'URI') {
    this.ascii = ascii;
    this.#hasAllNonASCII = form === 'URI';
    this.#keptASCII = new RegExp(`[^${ascii}\\x80-\\uFFFF]*`, 'y');
  }

  has(codePoint: number): boolean {
    if (codePoint > LAST_ASCII) return this.#hasAllNonASCII || isInEscapedSet(codePoint);
    return (this.#isMember[codePoint] ??= this.skipASCII(characterOf(codePoint), 0) === 0);
  }

  /** The index of the next unit that is a member or is not ASCII, or else the length. */
  skipASCII(text: string, index: number): number {
    return skip(this.#keptASCII, text, index);
  }
}
