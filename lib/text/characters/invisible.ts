// Characters that cannot be seen, and the few places where writing needs them.

import { characterAfter, characterBefore, endOf, matchedPieces, type Piece } from '../span.js';
import { scriptsOf, shared } from './scripts.js';

/** The inside of a character class. Spaces leave a gap, and so are not in it. */
export const INVISIBLE = '\\p{Cc}\\p{Default_Ignorable_Code_Point}\\u2028\\u2029\\uFFF9-\\uFFFC';

export const INVISIBLE_RUNS = new RegExp(`[${INVISIBLE}]+`, 'gu');
export const JOINER = /[\u200C\u200D]/;

const CURSIVE_SCRIPTS = 'Adlm Arab Mand Mong Nkoo Rohg Syrc'.split(' ');
const CONJUNCT_SCRIPTS = (
  'Bali Beng Cakm Deva Gujr Guru Java Khmr Knda Lana Limb Mlym Mtei Mymr Newa Orya Saur Sinh ' +
  'Sund Sylo Taml Telu Tibt'
).split(' ');

const MARK = /\p{M}/u;
const IN_A_WORD = /[\p{L}\p{M}\p{Nd}]/u;
const ARABIC_LETTER = /(?=\p{L})\p{sc=Arab}/u;
const LATIN_OR_DIGIT = /[\p{sc=Latn}\d]/u;
const PICTURE = /[\p{Extended_Pictographic}\p{Emoji_Modifier}]/u;

/** Selectors, each with the characters whose shape it can choose. */
const SELECTORS: [selector: RegExp, base: RegExp][] = [
  [/[\uFE0E\uFE0F]/, /(?![#*\d])\p{Emoji}/u],
  [/[\uFE00-\uFE02]/, /(?![\0-\x7F])[\p{Ideographic}\p{Sm}\p{sc=Mymr}\p{sc=Phag}\p{sc=Mani}]/u],
  [/[\u{E0100}-\u{E01EF}]/u, /\p{Ideographic}/u],
  [/[\u180B-\u180F]/, /\p{sc=Mong}/u],
];

function isNeededSelector(before: string, character: string, after: string): boolean {
  if (character === '\uFE0F' && after === '\u20E3') return /[#*\d]/.test(before); // A keycap.
  // The grapheme joiner keeps two marks, as of pointed Hebrew, in their order.
  if (character === '\u034F') return MARK.test(before) && MARK.test(after);
  return SELECTORS.some(([selector, base]) => selector.test(character) && base.test(before));
}

/**
 * After UTS #39 §3.1.1, but any two letters of a cursive script will do: Persian is often typed
 * with a non-joiner after a letter that would not have joined anyway.
 */
function isNeededJoiner(before: string, joiner: string, after: string): boolean {
  const joins = joiner === '\u200D';
  if (joins && PICTURE.test(before)) return PICTURE.test(after);
  if (!IN_A_WORD.test(before)) return false;
  // A heh that is joined to nothing stands for the Hijri era.
  if (joins && before === '\u0647') return true;
  // Persian sets its affixes off with a non-joiner, from a Latin word or a number too.
  if (!joins && LATIN_OR_DIGIT.test(before) && ARABIC_LETTER.test(after)) return true;
  if (!joins && ARABIC_LETTER.test(before) && LATIN_OR_DIGIT.test(after)) return true;

  const scripts = scriptsOf(before);
  const onBothSides = IN_A_WORD.test(after) ? shared(scripts, scriptsOf(after)) : [];
  if (shared(onBothSides, CURSIVE_SCRIPTS).length > 0) return true;
  // It goes after a virama, even at the end of a word, or before one.
  if (MARK.test(before)) return shared(scripts, CONJUNCT_SCRIPTS).length > 0;
  return MARK.test(after) && shared(onBothSides, CONJUNCT_SCRIPTS).length > 0;
}

/**
 * The characters of an invisible run that no script needs. Only the visible neighbours count, so
 * that removing these leaves the others needed: at most one selector and one joiner.
 */
export function needlessInRun(text: string, run: Piece): Piece[] {
  const before = characterBefore(text, run.index);
  const after = characterAfter(text, endOf(run));
  const characters = matchedPieces(text, /./gsu, run);
  const selector = characters.find(({ text }) => isNeededSelector(before, text, after));
  const joiner = characters.find(
    ({ text }) => JOINER.test(text) && isNeededJoiner(before, text, after),
  );
  return characters.filter((character) => character !== selector && character !== joiner);
}

export function needlessInvisibles(text: string): Piece[] {
  return matchedPieces(text, INVISIBLE_RUNS).flatMap((run) => needlessInRun(text, run));
}
