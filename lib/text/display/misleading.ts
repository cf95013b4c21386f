// Which look-alikes outside the host are worth an escape. A dash or an apostrophe misleads nobody.

import { findLookAlikes, isDelimiter, type LookAlike } from '../characters/look-alikes.js';
import { characterAfter, characterBefore, endOf, matchedPieces, type Piece } from '../span.js';

const ALPHANUMERIC = /^[a-z\d]+$/i;
const FULL_WIDTH = /[\uFF01-\uFF5E]/;
const LATIN_LETTER = /[\p{sc=Latn}\u0300-\u036F]/u;
const LETTER_OR_NUMERAL = /[\p{L}\p{Nl}]/u;
/** Unicode counts some signs, such as `ℓ`, as letters. */
const TRUE_LETTER = /(?![\u2100-\u214F])\p{L}/u;
const HAN_OR_KANA = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}]/u;

/** Text that no ASCII letter, escape or delimiter parts. */
const PHRASES = /[^\0-,./:-^`-\x7F]+/g;

/** Takes the text with its escapes, whose digits are no Latin letters. */
export function misleadingLookAlikes(text: string): Piece[] {
  const lookAlikes = findLookAlikes(text);
  if (lookAlikes.size === 0) return [];
  const masked = text.replace(/%[\da-f]{2}/gi, '%%%');
  return matchedPieces(masked, PHRASES).flatMap((phrase) => {
    const found = matchedPieces(masked, /./gsu, phrase).flatMap(
      ({ index }) => lookAlikes.get(index) ?? [],
    );
    const isEastAsian = HAN_OR_KANA.test(phrase.text);
    const runs = runsOf(found.filter(({ ascii }) => ALPHANUMERIC.test(ascii)));
    return [
      ...found.filter(({ ascii }) => isDelimiter(ascii)),
      ...runs.filter((run) => touchesLatin(masked, run) || passesAlone(run.text, isEastAsian)),
    ];
  });
}

/** Joins the look-alikes that stand side by side. */
function runsOf(lookAlikes: LookAlike[]): Piece[] {
  const runs: Piece[] = [];
  for (const { index, length, text } of lookAlikes) {
    const run = runs.at(-1);
    if (run && endOf(run) === index) {
      run.length += length;
      run.text += text;
    } else {
      runs.push({ index, length, text });
    }
  }
  return runs;
}

function touchesLatin(text: string, run: Piece): boolean {
  return LATIN_LETTER.test(characterBefore(text, run.index) + characterAfter(text, endOf(run)));
}

/** Whether a run reads as an ASCII word or number with no Latin letter beside it. */
function passesAlone(run: string, isEastAsian: boolean): boolean {
  if (FULL_WIDTH.test(run)) return !isEastAsian;
  return ([...run].length > 1 ? LETTER_OR_NUMERAL : TRUE_LETTER).test(run);
}
