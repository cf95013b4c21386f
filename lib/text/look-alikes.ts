// Characters that pass for ASCII where they stand (draft §3.1 d).

import { LOOK_ALIKE_TABLE } from './look-alike-table.js';
import { isLatin, nonASCIIWords, scriptRuns, scriptsOf, shared } from './scripts.js';
import { characterAt, characterBefore, endOf, piecesOf, type Piece } from './span.js';
import { fromFullWidth } from './width.js';

export interface LookAlike extends Piece {
  /** The ASCII text that it passes for. */
  ascii: string;
}

const BLANK = /[\p{Zs}\u2800\u{1D159}]/u;
const DELIMITERS = /^(?:[/\\]+|[ #%&.:=?@])$/;

/** The inside of a character class: letters and digits that are only styled forms of others. */
export const STYLED_FORMS =
  '\\u0132\\u0133\\u01C4-\\u01CC\\u01F1-\\u01F3\\u2070-\\u209F\\u2100-\\u218F\\uFB00-\\uFDFF' +
  '\\uFE10-\\uFE1F\\uFE30-\\uFEFC\\uFF01-\\uFFEE\\u{1D400}-\\u{1D7FF}\\u{1EE00}-\\u{1EEFF}' +
  '\\u{1FBF0}-\\u{1FBF9}';

// All but the letters, marks and digits of real words. U+02D0 is a letter of no script.
const NOT_OF_A_WORD = new RegExp(
  `[${STYLED_FORMS}\\u02D0]|[^\\0-\\x7F\\p{L}\\p{M}\\p{Nd}\\u3007]`,
  'gu',
);

let asciiByCharacter: Map<string, string> | undefined;

/** The ASCII text that a non-ASCII character can pass for, if any. */
export function asciiLookOf(character: string): string | undefined {
  asciiByCharacter ??= new Map(
    Object.entries(LOOK_ALIKE_TABLE).flatMap(([ascii, characters]) =>
      [...characters].map((key) => [key, ascii] as const),
    ),
  );
  if (BLANK.test(character)) return ' ';
  const narrow = fromFullWidth(character);
  return narrow === character ? asciiByCharacter.get(character) : narrow;
}

export function isDelimiter(ascii: string | undefined): boolean {
  return DELIMITERS.test(ascii ?? '');
}

function withLook(piece: Piece): LookAlike[] {
  const ascii = asciiLookOf(piece.text);
  return ascii === undefined ? [] : [{ ...piece, ascii }];
}

/** A Hebrew geresh or an Urdu full stop, say, that stands by a letter of its script. */
function isNativePunctuation(text: string, piece: Piece): boolean {
  const neighbours = [characterBefore(text, piece.index), characterAt(text, endOf(piece))];
  return (
    /(?![\uFE10-\uFFEE])\p{P}/u.test(piece.text) &&
    neighbours.some(
      (neighbour) =>
        /(?!\p{sc=Latn})[\p{L}\p{M}\p{Nd}]/u.test(neighbour) &&
        shared(scriptsOf(neighbour), scriptsOf(piece.text)).length > 0,
    )
  );
}

/** The stretches of another script in a Latin word that are made of look-alikes alone. */
function intrudersIn(word: Piece): LookAlike[] {
  return scriptRuns(word.text).flatMap((run, position, runs) => {
    const latinSides = [runs[position - 1], runs[position + 1]].filter(isLatin).length;
    // Arabic and Hebrew attach prefixes and suffixes of a letter or two to a Latin name.
    const mayBeAffix = run.characters.every(({ text }) => /[\u05D0-\u064A]/.test(text));
    if (isLatin(run) || latinSides < (mayBeAffix ? 2 : 1)) return [];
    const found = run.characters.flatMap(withLook);
    if (found.length < run.characters.length) return [];
    return found.map((piece) => ({ ...piece, index: word.index + piece.index }));
  });
}

/** The look-alikes in `text`, by where they start. */
export function findLookAlikes(text: string): Map<number, LookAlike> {
  const found = piecesOf(text, NOT_OF_A_WORD)
    .flatMap(withLook)
    .filter((piece) => !isNativePunctuation(text, piece))
    .concat(nonASCIIWords(text).flatMap(intrudersIn));
  return new Map(found.map((piece) => [piece.index, piece]));
}
