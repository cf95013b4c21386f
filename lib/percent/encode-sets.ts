// The percent-encode sets. Beyond ASCII the Standard's hold everything, and ours only the escaped
// set: that is the one difference between an `IRI` and a `URL`.
// https://url.spec.whatwg.org/#percent-encoded-bytes

import { LAST_ASCII } from '../base/ascii.js';
import { isInEscapedSet } from '../base/characters.js';
import { characterOf, lengthOf } from '../base/units.js';

/** The characters that are escaped in some place. */
export class EncodeSet {
  /** Its ASCII members, as the inside of a character class: `\`, `]` and `-` need a backslash. */
  readonly ascii: string;
  readonly #hasAllNonASCII: boolean;
  /** A search, as a loop over what is kept can take stack for each unit, and overflow. */
  readonly #memberOrNonASCII: RegExp;
  /** What the pattern has said of each ASCII character. */
  readonly #isMember: boolean[] = [];

  /** Beyond ASCII, an IRI escapes only the escaped set, and a URI escapes everything. */
  constructor(ascii: string, form?: 'URI') {
    this.ascii = ascii;
    this.#hasAllNonASCII = form === 'URI';
    this.#memberOrNonASCII = new RegExp(`[${ascii}\\x80-\\uFFFF]`, 'g');
  }

  has(codePoint: number): boolean {
    if (codePoint > LAST_ASCII) return this.#hasAllNonASCII || isInEscapedSet(codePoint);
    return (this.#isMember[codePoint] ??= this.skipASCII(characterOf(codePoint), 0) === 0);
  }

  /** The index of the next unit that is a member or is not ASCII, or else the length. */
  skipASCII(text: string, index: number): number {
    const search = this.#memberOrNonASCII;
    search.lastIndex = index;
    return search.test(text) ? search.lastIndex - 1 : lengthOf(text);
  }
}

export const C0_CONTROL_SET = new EncodeSet('\0-\x1F\x7F');
export const FRAGMENT_SET = new EncodeSet(C0_CONTROL_SET.ascii + ' "<>`');
export const QUERY_SET = new EncodeSet(C0_CONTROL_SET.ascii + ' "#<>');
export const SPECIAL_QUERY_SET = new EncodeSet(QUERY_SET.ascii + "'");
export const PATH_SET = new EncodeSet(QUERY_SET.ascii + '?^`{}');
export const USERINFO_SET = new EncodeSet(PATH_SET.ascii + '/:;=@[\\\\\\]|');
export const COMPONENT_SET = new EncodeSet(USERINFO_SET.ascii + '$%&+,');
export const FORM_SET = new EncodeSet(COMPONENT_SET.ascii + "!'()~");
export const URI_FORM_SET = new EncodeSet(FORM_SET.ascii, 'URI');

/** The ASCII that draft §2.3 disallows, which is what RFC 2396 excludes but for `#%[]`. */
export const DISALLOWED_IN_IRI = new EncodeSet(FRAGMENT_SET.ascii + '\\\\^{|}');

/** The same, and all that is not ASCII. */
export const DISALLOWED_IN_URI = new EncodeSet(DISALLOWED_IN_IRI.ascii, 'URI');

export const NON_ASCII_SET = new EncodeSet('', 'URI');
