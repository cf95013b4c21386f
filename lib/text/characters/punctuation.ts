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
  const found = new Set(matchedPieces(text, OPENING_EXCLAMATION).map(({ index }) => index));
  for (const run of matchedPieces(text, PUNCTUATION_RUNS)) {
    const before = nonLatinScriptsOf(characterBefore(text, run.index));
    const after = nonLatinScriptsOf(characterAfter(text, endOf(run)));
    const isBeside = (script: string): boolean => before.includes(script) || after.includes(script);
    for (const piece of matchedPieces(text, /./gu, run))
      if (scriptsThatUse(piece.text).some(isBeside)) found.add(piece.index);
  }
  return found;
}

function nonLatinScriptsOf(character: string): string[] {
  return NON_LATIN_LETTER.test(character) ? scriptsOf(character) : [];
}

/** Tells the punctuation of the scripts in `text`, even where it passes for a delimiter. */
export function punctuationTestFor(text: string): (character: string) => boolean {
  const scripts = [...new Set([...new Set(text)].flatMap(nonLatinScriptsOf))];
  return (character) => {
    if (WIDE_DELIMITER.test(character)) return shared(HIGHLY_RESTRICTIVE, scripts).length > 0;
    return /\p{P}/u.test(character) && shared(scriptsThatUse(character), scripts).length > 0;
  };
}
