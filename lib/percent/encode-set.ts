import { classOf } from '../unicode/ascii.js';
import { isInEscapedSet } from '../unicode/characters.js';
import { LAST_ASCII } from '../unicode/codes.js';
import { skip, unitAt } from '../unicode/units.js';

/** The characters that are escaped in some place. */
export class EncodeSet {
  /** Its ASCII members. */
  readonly ascii: string;
  readonly #hasAllNonASCII: boolean;
  readonly #isMember = new Uint8Array(LAST_ASCII + 1);
  #keptASCII: RegExp | undefined;

  /** Beyond ASCII, an IRI escapes only the escaped set, and a URI escapes everything. */
  constructor(ascii: string, form: 'IRI' | 'URI' = 'IRI') {
    this.ascii = ascii;
    this.#hasAllNonASCII = form === 'URI';
    for (const member of ascii) this.#isMember[unitAt(member, 0)] = 1;
  }

  has(codePoint: number): boolean {
    if (codePoint <= LAST_ASCII) return this.#isMember[codePoint] === 1;
    return this.#hasAllNonASCII || isInEscapedSet(codePoint);
  }

  /** The index of the next unit that is a member or is not ASCII, or else the length. */
  skipASCII(text: string, index: number): number {
    this.#keptASCII ??= new RegExp(`[^${classOf(this.ascii)}\\x80-\\uFFFF]*`, 'y');
    return skip(this.#keptASCII, text, index);
  }
}
