// Which marks are accents, and their removal.

import { MAX_MARKS } from '../base/limits.js';
import { normalizeText } from '../base/nfc.js';
import { DOTLESS_I, hasDotlessI } from './case.js';
import { letterTest } from './letters.js';

// In other scripts a mark is a vowel, a tone or a voicing, and on a symbol it changes the meaning.
const ALPHABETS = '\\p{Script=Latin}\\p{Script=Greek}\\p{Script=Cyrillic}';
const MARKED_LETTER = new RegExp(`([${ALPHABETS}])(\\p{M}{1,${MAX_MARKS}})(?!\\p{M})`, 'gu');

// The blocks of combining diacritical marks, less the grapheme joiner.
const DIACRITIC = /[\u0300-\u034E\u0350-\u036F\u1AB0-\u1AFF\u1DC0-\u1DFF\uFE20-\uFE2F]/g;

// A stroke is an accent that NFD does not take off.
const STROKED = 'ĐđĦħŁłØø';
const UNSTROKED = 'DdHhLlOo';
const STROKED_LETTER = new RegExp(`[${STROKED}]`, 'g');

/** Makes a function that takes the accents off, but for those that make a letter of the language. */
export function accentRemover(locale: string): (text: string) => string {
  const isOwnLetter = letterTest(locale);

  const removeMarks = (_: string, letter: string, marks: string): string =>
    letter + marks.replace(DIACRITIC, (mark) => (isOwnLetter(letter + mark, letter) ? mark : ''));
  const removeStroke = (letter: string): string => {
    const plain = UNSTROKED.charAt(STROKED.indexOf(letter));
    return isOwnLetter(letter, plain) ? letter : plain;
  };
  // Collators take the dotless i for a letter in every language, but those who lack it type `i`.
  const plainDotlessI = hasDotlessI(locale) ? DOTLESS_I : 'i';
  return (text) => {
    const bare = normalizeText(text, 'NFD')
      .replaceAll(DOTLESS_I, plainDotlessI)
      .replace(MARKED_LETTER, removeMarks)
      .replace(STROKED_LETTER, removeStroke);
    return normalizeText(bare, 'NFC');
  };
}
