// The punctuation that a script has of its own, and that is in its place beside its letters.

import { characterAt, characterBefore, endOf, piecesOf, type Span } from '../span.js';
import { HIGHLY_RESTRICTIVE, scriptsOf, shared } from './scripts.js';

// Modifier symbols too: Greek numerals end in one.
const PUNCTUATION_RUNS = /(?:(?![\0-\x7F])[\p{P}\p{Sk}～])+/gu;

/** Unicode gives these no script. The full-width forms of `/?#@:.%&=\` are left out on purpose. */
const EAST_ASIAN = /[！＂＇（）＊，－；［］＿｛｝～“”‘’…‥]/;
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
  const found = piecesOf(text, PUNCTUATION_RUNS).flatMap((run) => {
    const beside = [characterBefore(text, run.index), characterAt(text, endOf(run))]
      .filter((neighbour) => NON_LATIN_LETTER.test(neighbour))
      .flatMap(scriptsOf);
    return piecesOf(text, /./gu, run).filter(
      (piece) => shared(scriptsThatUse(piece.text), beside).length > 0,
    );
  });
  return new Set([...found, ...piecesOf(text, OPENING_EXCLAMATION)].map(({ index }) => index));
}

/** Whether `marks`, in the place of `span`, are at home there. Look-alikes of delimiters count. */
export function isPunctuationOfNeighbour(marks: string, text: string, span: Span): boolean {
  const beside = [characterBefore(text, span.index), characterAt(text, endOf(span))].flatMap(
    scriptsOf,
  );
  return [...marks].every(
    (mark) =>
      shared(
        /[＃％＆．／：＝？＠＼]/.test(mark)
          ? HIGHLY_RESTRICTIVE
          : /\p{P}/u.test(mark)
            ? scriptsThatUse(mark)
            : [],
        beside,
      ).length > 0,
  );
}
