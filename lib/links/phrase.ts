// What the default rules see round a place in a link: the text that follows, and the kind of address.

import { LOWER_CASE_BIT, SMALL_H } from '../base/ascii.js';
import { sliceOf, unitOrEOF } from '../base/units.js';
import { isFileName } from './bare-names.js';
import { isListed } from './top-level-domains.js';

/** How far a rule looks either way, which keeps the time linear. */
export const REACH = 64;

const END_OF_PHRASE = /[\s<>"`，。、；：！？]|https?:\/\/|www\.|mailto:|$/i;
const DOTTED_WORD = /\b[a-z\d][\w+-]*(?:@|(?:\.[\w+-]+)+@?)/i;

/** The text from `index` to the next space, clause or address. */
export function phraseAt(text: string, index: number): string {
  const reach = sliceOf(text, index, index + REACH);
  const phrase = sliceOf(reach, 0, reach.search(END_OF_PHRASE));
  const dotted = DOTTED_WORD.exec(phrase);
  return dotted && isBareAddress(dotted[0]) ? sliceOf(phrase, 0, dotted.index) : phrase;
}

function isBareAddress(word: string): boolean {
  return word.endsWith('@') || (isListed(word, word.lastIndexOf('.') + 1) && !isFileName(word));
}

/** What addresses have, and sentences do not. */
const ADDRESS_SYNTAX = [
  /%[\da-f]{2}|[?&][^?&=]*=|#[^#]+$/i,
  // Not the joints of `^_^`, `I/O` and `e-mail`.
  /_(?!\^)/,
  /(?:^|[^a-z\d])\/|\/(?![a-z\d])/i,
  /[^\0-\x7F][-+][^-+]|[a-z\d]-[^\0-\x7F]/i,
  // An extension. Within a sentence, `Node.js` is a word.
  /[^\0-\x7F]\d*\.[a-z][a-z\d]{1,4}\b/i,
  /\.(?!js)[a-z][a-z\d]{1,4}(?![\p{L}\d])/iu,
];

export function goesOnAsAddress(phrase: string): boolean {
  return ADDRESS_SYNTAX.some((syntax) => syntax.test(phrase));
}

const WIKI = /\/wiki\/|^(?:\w+:\/\/)?[^/]*(?:wiki|pedia)/;
/** Its titles are in Latin letters, as are those of `en.wikipedia.org`. */
const LATIN_EDITION = /^(?:\w+:\/\/)?(?:en|de|es|fr|it|nl|pl|pt)\./;

/** Whether `index` is in the title of an article, which mixes scripts as freely as a sentence. */
export function isInTitle(text: string, link: number, index: number): boolean {
  const start = sliceOf(text, link, Math.min(index, link + 2 * REACH));
  return WIKI.test(start) && !LATIN_EDITION.test(start);
}

const SCHEME = /https?:\/\//iy;

/** Whether a scheme at `index` starts a new link, and is not in a value that lists addresses. */
export function startsNextLink(text: string, link: number, index: number): boolean {
  if ((unitOrEOF(text, index) | LOWER_CASE_BIT) !== SMALL_H) return false;
  SCHEME.lastIndex = index;
  return (
    SCHEME.test(text) && !sliceOf(text, Math.max(link, index - REACH), index).includes('=http')
  );
}
