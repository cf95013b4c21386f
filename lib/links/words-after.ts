// Where a link ends by default: at the sentence's punctuation, or where its words take over.

import { LAST_ASCII, QUESTION_MARK } from '../base/ascii.js';
import { codePointAt, isAt, lengthOf, skip, sliceOf, unitsOf } from '../base/units.js';
import {
  HARD,
  INCLUDE,
  isCloser,
  isInLabel,
  isUnseen,
  isOneAt,
  isOpener,
  startOfRun,
} from './characters.js';
import type { Markup } from './markup.js';
import { CONJUNCTIONS, PREDICATE, startsWithParticle } from './particles.js';
import { goesOnAsAddress, isInTitle, phraseAt, REACH, startsNextLink } from './phrase.js';
import { Punctuation, withNeededInvisible } from './punctuation.js';
import { AFFIXING, FIRST_FOREIGN, FOREIGN, FOREIGN_LETTER, UNSPACED } from './scripts.js';
import { isInSegment } from './termination.js';

/** Most links: plain ASCII, and then a space. */
const PLAIN_PARTS_OR_NOTHING = /(?:[\w/.%&=?#+-]{0,200}[a-zA-Z\d/](?=[.,]?(?:[ \n]|$)))?/y;

const WIDE_OPENERS = '（［｛〈《「『【〔〖｢';
/** Arrows, shapes and emoji, and the signs that Japanese puts between words. */
const SYMBOLS = '←-⇿\\u2300-\\u27BF\\u2B00-\\u2BFF\\u{1F000}-\\u{1FAFF}※〜～｜';

/** Where the sentence may take over. The words of a title in a spaced script have joints. */
const SEAM = new RegExp(
  [
    `(?<![${FOREIGN}])[${UNSPACED}]`,
    `(?<![${FOREIGN}/_-])[${AFFIXING}]`,
    `[([][${UNSPACED}]`,
    `[${WIDE_OPENERS}]`,
    `(?<![${SYMBOLS}])[${SYMBOLS}]`,
    PREDICATE,
  ].join('|'),
  'uy',
);

/**
 * @param link Where the link starts.
 * @param parts Where its path, query or fragment starts.
 */
export function endInProse(text: string, link: number, parts: number, markup: Markup): number {
  const plainEnd = skip(PLAIN_PARTS_OR_NOTHING, text, parts);
  if (plainEnd > parts) return plainEnd;

  const punctuation = new Punctuation(text, link, markup);
  let lastSafe = parts;
  for (let index = parts, next; index < lengthOf(text); index = next) {
    const codePoint = codePointAt(text, index);
    next = index + unitsOf(codePoint);
    // Most of a link is letters and digits, which need no reading.
    const isPlain = isInLabel(codePoint) && !isUnseen(codePoint);
    const term = isPlain ? INCLUDE : punctuation.read(index, codePoint);
    if (term === HARD) break;
    if (term !== INCLUDE) continue;
    if (mayStartSentence(text, index, codePoint)) {
      // A `?` right before the words starts a query.
      const addressEnd = isAt(text, index - 1, QUESTION_MARK) ? index : lastSafe;
      const address = sliceOf(text, Math.max(parts, addressEnd - REACH), addressEnd);
      const seam = {
        address,
        segment: sliceOf(address, startOfRun(address, address.length, isInSegment, 0)),
        hasPunctuation: addressEnd < index,
        phrase: phraseAt(text, index),
        isInTitle: isInTitle(text, link, index),
      };
      if (startsSentence(seam) && !goesOnAsAddress(seam.phrase)) break;
    }
    if (codePoint > LAST_ASCII && startsNextLink(text, link, next)) {
      return CONJUNCTIONS.includes(text.charAt(index)) ? lastSafe : next;
    }
    lastSafe = next;
  }
  return withNeededInvisible(text, lastSafe);
}

function mayStartSentence(text: string, index: number, codePoint: number): boolean {
  if (codePoint < FIRST_FOREIGN && !isOpener(codePoint)) return false;
  SEAM.lastIndex = index;
  return SEAM.test(text) && !text.endsWith('/wiki/', index);
}

/** A place in a link where words start. */
interface Seam {
  /** The path, query and fragment before it, or the last of them, less any punctuation. */
  address: string;
  /** The last segment, name or value of `address`. */
  segment: string;
  hasPunctuation: boolean;
  /** The words. */
  phrase: string;
  isInTitle: boolean;
}

const STARTS_WITH_PREDICATE = new RegExp(`^(?:${PREDICATE})`);
const AFFIX = new RegExp(`^[${AFFIXING}]`);
const SYMBOL = new RegExp(`^[${SYMBOLS}]`, 'u');
const BRACKET = new RegExp(`^[([${WIDE_OPENERS}]`);

function startsSentence(seam: Seam): boolean {
  const { address, segment, phrase } = seam;
  // The words in a bracket go with it, and it was judged already.
  if (isOneAt(address, address.length - 1, isOpener)) return false;
  if (STARTS_WITH_PREDICATE.test(phrase)) return true;
  if (AFFIX.test(phrase)) {
    return !seam.isInTitle && !FOREIGN_LETTER.test(address) && /[a-z]$/i.test(address);
  }
  if (isComplete(seam)) return true;
  if (segment === '') return followsDirectory(seam);
  if (SYMBOL.test(phrase)) return !seam.isInTitle && /[\p{sc=Latn}\d)]$/u.test(segment);
  if (FOREIGN_LETTER.test(segment)) {
    const isLeftOpen = BRACKET.test(phrase) && !/\p{Pe}/u.test(phrase);
    return isLeftOpen || (isOneAt(segment, segment.length - 1, isCloser) && hasParticle(seam));
  }
  return hasParticle(seam) || !mayBeCompound(seam);
}

const EXTENSION = /\.(?:s?html?|php|aspx?|jsp|pdf|md|txt|json|xml|png|jpe?g|gif|zip|docx?|xlsx?)$/;
const SLUG_OF_POST = /-[a-z]+-[a-z]+\/$/;
const ESCAPED_LETTER = /%[89a-f][\da-f]/i;

/** Whether the address is plainly over. A `?` right after a host asks a question. */
function isComplete({ address, segment, isInTitle }: Seam): boolean {
  if (EXTENSION.test(segment) || address.endsWith('==') || address === '?') return true;
  if (SLUG_OF_POST.test(address)) return !isInTitle;
  // What was copied in its escaped form has no raw letters, though a new value may.
  const isEscaped = ESCAPED_LETTER.test(address) && !FOREIGN_LETTER.test(address);
  return isEscaped && (segment !== '' || address.endsWith('/'));
}

/** After a delimiter, words are a name. A slash ends addresses too, so there the words decide. */
function followsDirectory(seam: Seam): boolean {
  if (!seam.address.endsWith('/')) return false;
  return (
    hasParticle(seam) || (!seam.isInTitle && (seam.hasPunctuation || BRACKET.test(seam.phrase)))
  );
}

/** These two also join the words of a title, as in `Wの悲劇`. */
const JOINING_PARTICLE = /^[のと]./;

function hasParticle({ phrase, isInTitle }: Seam): boolean {
  return startsWithParticle(phrase) && !(isInTitle && JOINING_PARTICLE.test(phrase));
}

const UNIT_OF_DATE = /^[年月日년월일]/;
const ABBREVIATION = /^[A-Z]{1,3}$/;
const KATAKANA = /^[ァ-ー]/;

/** Whether an ASCII segment and the words after it may be one name, as `JR東日本` is. */
function mayBeCompound({ address, segment, phrase, isInTitle }: Seam): boolean {
  if (isInTitle || /[-_+]$/.test(segment)) return true;
  if (BRACKET.test(phrase)) return false;
  if (/^\d+$/.test(segment)) return UNIT_OF_DATE.test(phrase);
  // A Japanese sentence goes on from a noun in hiragana.
  return KATAKANA.test(phrase) || ABBREVIATION.test(segment) || FOREIGN_LETTER.test(address);
}
