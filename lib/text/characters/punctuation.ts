// The punctuation that a script has of its own, and that is in its place beside its letters.

import { characterAfter, characterBefore, endOf, matchedPieces } from '../span.js';
import { HIGHLY_RESTRICTIVE, scriptsOf, shared } from './scripts.js';

// Modifier symbols too: Greek numerals end in one.
const PUNCTUATION_RUNS = /(?:(?![\0-\x7F])[\p{P}\p{Sk}～])+/gu;

/** Unicode gives these no script. */
const EAST_ASIAN = /[！＂＇（）＊，－；［］＿｛｝～“”‘’…‥]/;
const WIDE_DELIMITER = /[／？＃＠：．％＆＝＼]/;
const PRESENTATION_FORM = /[\uFE10-\uFFEE]/;
const NON_LATIN_LETTER = /(?!\p{sc=Latn})[\p{L}\p{M}\p{Nd}]/u;

/** Spanish has it before a word. Within one, it is an `i`. */
const OPENING_EXCLAMATION = /(?<!\p{sc=Latn})¡/gu;

function scriptsThatUse(punctuation: string): string[] {
  if (EAST_ASIAN.test(punctuation)) return HIGHLY_RESTRICTIVE;
  return PRESENTATION_FORM.test(punctuation) ? [] : scriptsOf(punctuation);
}

/** Where a Hebrew geresh or a Chinese comma, say, stands by a letter of its script. */
export function findNativePunctuation(text: string): Set<number> {
  const found = matchedPieces(text, PUNCTUATION_RUNS).flatMap((run) => {
    const beside = [characterBefore(text, run.index), characterAfter(text, endOf(run))]
      .filter((neighbour) => NON_LATIN_LETTER.test(neighbour))
      .flatMap(scriptsOf);
    return matchedPieces(text, /./gu, run).filter(
      (piece) => shared(scriptsThatUse(piece.text), beside).length > 0,
    );
  });
  return new Set([...found, ...matchedPieces(text, OPENING_EXCLAMATION)].map(({ index }) => index));
}

/** Tells the punctuation of the scripts in `text`, even where it passes for a delimiter. */
export function punctuationTestFor(text: string): (character: string) => boolean {
  const letters = [...new Set(text)].filter((character) => NON_LATIN_LETTER.test(character));
  const scripts = [...new Set(letters.flatMap(scriptsOf))];
  return (character) => {
    if (WIDE_DELIMITER.test(character)) return shared(HIGHLY_RESTRICTIVE, scripts).length > 0;
    return /\p{P}/u.test(character) && shared(scriptsThatUse(character), scripts).length > 0;
  };
}
