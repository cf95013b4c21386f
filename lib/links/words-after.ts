// Whether words that touch a path, query or fragment belong to the address or to the sentence.

import { sliceOf } from '../base/units.js';
import { startsWithParticle } from './particles.js';
import { AFFIXING, UNSPACED } from './scripts.js';
import { isFileName, isListed } from './top-level-domains.js';

/** How far a rule looks either way, which keeps the time linear. */
export const REACH = 100;

const WIDE_OPENERS = '（［｛〈《「『【〔〖｢';
const WIDE_CLOSER = /[）］｝〉》」』】〕〗｣]/;
/** Signs that Chinese and Japanese set between words. */
const SIGNS = '←-⇿※〜～｜';

const FOREIGN = new RegExp(`[${UNSPACED}${AFFIXING}]`, 'u');
const AFFIX = new RegExp(`^[${AFFIXING}]`);
const BRACKET = new RegExp(`^[([${WIDE_OPENERS}]`);

/** Sticky: the first letter of a word that may be the sentence's, or a bracket or sign before one. */
export const WORD_START = new RegExp(
  `(?<![${UNSPACED}${AFFIXING}])[${UNSPACED}${AFFIXING}]|[([][${UNSPACED}]|[${WIDE_OPENERS}${SIGNS}]`,
  'uy',
);

const END_OF_PHRASE = /[\s<>"`，。、；：！？]|https?:\/\/|www\.|mailto:|$/i;
const BARE_ADDRESS = /(?<![\w.+-])[a-z\d][\w.+-]*(?:@|\.([a-z]{2,})(?![\w.-]))/i;

const ADDRESS_SYNTAX = new RegExp(
  [
    /_|%[\da-f]{2}|[?&][^?&=]*=|#[^#]/,
    // Not those of `I/O` and `e-mail`.
    /(?<![a-z\d])\/|\/(?![a-z\d])|[^\0-\x7F][-+][^-+]|[a-z\d]-[^\0-\x7F]/,
    // An extension, but not that of `Node.js`.
    /(?![a-z]\.js\b)(?:^|.)\.[a-z][a-z\d]{1,4}(?![a-z\d])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** The text from `index` to the next space, clause or address. */
export function phraseAt(text: string, index: number): string {
  const reach = sliceOf(text, index, index + REACH);
  const phrase = sliceOf(reach, 0, reach.search(END_OF_PHRASE));
  const bare = BARE_ADDRESS.exec(phrase);
  if (!bare) return phrase;
  const [name, lastLabel] = bare;
  const isAddress = lastLabel === undefined || (isListed(lastLabel) && !isFileName(name));
  return isAddress ? sliceOf(phrase, 0, bare.index) : phrase;
}

export function goesOnAsAddress(phrase: string): boolean {
  return ADDRESS_SYNTAX.test(phrase);
}

const WIKI = /\/wiki\/|^(?:\w+:\/\/)?[^/]*(?:wiki|pedia)/;
/** The label of a language that is written in Latin letters, as in `en.wikipedia.org`. */
const LATIN_EDITION = /^(?:\w+:\/\/)?(?:en|de|es|fr|it|nl|pl|pt)\./;

/** Whether an address that starts so ends in a title, which mixes scripts as a sentence does. */
export function hasTitle(address: string): boolean {
  return WIKI.test(address) && !LATIN_EDITION.test(address);
}

const SEGMENT = /(?<=^|[/?#&=])[^/?#&=]*$/;
const PUNCTUATION = /(?<![^\p{L}\p{M}\p{N}\p{Pe}/])[.,:;!'"\p{Pi}\p{Pf}\p{Cf}．]+$/u;

/** The end of an address that is plainly over: an extension, padding, or the slug of a post. */
const COMPLETE =
  /(?:\.(?:s?html?|php|aspx?|jsp|pdf|md|txt|json|xml|png|jpe?g|gif|zip|(?:doc|xls|ppt)x?)|==|(?:-[a-z]+){2}\/)$/;
/** An address that was copied in its escaped form has no letters beyond ASCII. */
const ESCAPED_TEXT = /%[89a-f][\da-f]/i;

/** The first part of a compound: an abbreviation, as in `JR東日本`, or what ends in a joint. */
const FIRST_PART = /^[A-Z]{1,3}$|[-_+]$/;
/** Japanese goes on with hiragana, so katakana is the second part of one, as in `iPhoneケース`. */
const KATAKANA = /^[ァ-ー]/;
const UNIT_OF_DATE = /^[年月日년월일]/;
/** These two particles also join the words of a title, as in `Wの悲劇`. */
const JOINS_TITLE = /^[のと]./;

/**
 * Whether a phrase that `WORD_START` matched is the sentence's.
 *
 * @param before The path, query and fragment so far, or the last of them.
 */
export function isSentence(before: string, phrase: string, isTitled: boolean): boolean {
  if (goesOnAsAddress(phrase) || /[([]$/.test(before)) return false;
  const address = before.replace(PUNCTUATION, '');
  const segment = SEGMENT.exec(address)?.[0] ?? '';
  const isNative = FOREIGN.test(address);

  if (AFFIX.test(phrase)) return !isNative && !isTitled && /[a-z]$/i.test(address);
  if (!isNative && ESCAPED_TEXT.test(address) && !/[?#&=]$/.test(address)) return true;
  if (COMPLETE.test(address) && !(isTitled && segment === '')) return true;

  const isParticle = startsWithParticle(phrase) && !(isTitled && JOINS_TITLE.test(phrase));
  if (FOREIGN.test(segment)) {
    const isLeftOpen = BRACKET.test(phrase) && !WIDE_CLOSER.test(phrase) && !/[)\]]/.test(phrase);
    return isLeftOpen || (isParticle && /\p{Pe}$/u.test(address));
  }
  if (segment === '') {
    if (!address.endsWith('/') || WIKI_ROOT.test(address)) return false;
    return isParticle || (!isTitled && (address !== before || BRACKET.test(phrase)));
  }
  if (isTitled) return isParticle;
  if (/^\d+$/.test(segment)) return !UNIT_OF_DATE.test(phrase);
  const mayBeCompound = isNative || FIRST_PART.test(segment) || KATAKANA.test(phrase);
  return isParticle || !mayBeCompound || (BRACKET.test(phrase) && !/[-_+]$/.test(segment));
}

const WIKI_ROOT = /\/wiki\/$/;
