// Characters that pass for ASCII where they stand (draft §3.1 d).

import { LOOK_ALIKES } from '../generated/look-alikes.js';
import { matchedPieces, type Piece } from '../span.js';
import { unpackPrototypes } from './packed.js';
import { findNativePunctuation } from './punctuation.js';
import { isLatin, nonASCIIWords, scriptRuns, type ScriptRun } from './scripts.js';

export interface LookAlike extends Piece {
  /** The ASCII text that it passes for. */
  ascii: string;
}

const BLANK = /[\p{Zs}\u2800\u{1D159}]/u;
const DIGIT = /\p{Nd}/u;
// Arabic and Hebrew attach prefixes and suffixes of a letter or two to a Latin name.
const AFFIX = /[\u05D0-\u064A]/;
const DELIMITERS = /^(?:[/\\]+|[ #%&.:=?@])$/;

/** The inside of a character class: letters and digits that are only styled forms of others. */
export const STYLED_FORMS =
  '\\u0132\\u0133\\u01C4-\\u01CC\\u01F1-\\u01F3\\u2070-\\u209F\\u2100-\\u218F\\uFB00-\\uFDFF' +
  '\\uFE10-\\uFE1F\\uFE30-\\uFEFC\\uFF01-\\uFFEE\\u{1D400}-\\u{1D7FF}\\u{1EE00}-\\u{1EEFF}' +
  '\\u{1FBF0}-\\u{1FBF9}';

// All but the letters, marks and digits of real words. U+02D0 and U+1D16D are of no script.
const NOT_OF_A_WORD = new RegExp(
  `[${STYLED_FORMS}\\u02D0\\u{1D16D}]|[^\\0-\\x7F\\p{L}\\p{M}\\p{Nd}\\u3007]`,
  'gu',
);

const FULL_WIDTH_OFFSET = 0xfee0;

/** Turns full-width ASCII into ASCII. Every character keeps its index. */
export function fromFullWidth(text: string): string {
  return text.replace(/[\uFF01-\uFF5E]/g, (wide) =>
    String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
  );
}

let asciiByCharacter: Map<string, string> | undefined;

/** The ASCII text that a non-ASCII character can pass for, if any. */
export function asciiLookOf(character: string): string | undefined {
  asciiByCharacter ??= unpackPrototypes(LOOK_ALIKES);
  if (BLANK.test(character)) return ' ';
  const narrow = fromFullWidth(character);
  return narrow === character ? asciiByCharacter.get(character) : narrow;
}

export function isDelimiter(ascii: string | undefined): boolean {
  return DELIMITERS.test(ascii ?? '');
}

function withLook({ index, length, text }: Piece): LookAlike[] {
  const ascii = asciiLookOf(text);
  return ascii === undefined ? [] : [{ index, length, text, ascii }];
}

/** Whether a run could be a word of its own, written without a space beside a Latin one. */
function mayBeAttached({ characters }: ScriptRun): boolean {
  // No number starts with a zero, which is the digit that has no digit before it in Unicode.
  const first = characters[0]?.text.codePointAt(0) ?? 1;
  const startsWithZero =
    DIGIT.test(String.fromCodePoint(first)) && !DIGIT.test(String.fromCodePoint(first - 1));
  return !startsWithZero && characters.every(({ text }) => DIGIT.test(text) || AFFIX.test(text));
}

/** The stretches of another script in a Latin word that are made of look-alikes alone. */
function intrudersIn(word: Piece): LookAlike[] {
  const runs = scriptRuns(word.text);
  if (!runs.some(isLatin)) return [];
  return runs.flatMap((run, position) => {
    const latinSides = [runs[position - 1], runs[position + 1]].filter(isLatin).length;
    if (isLatin(run) || latinSides < (mayBeAttached(run) ? 2 : 1)) return [];
    const found = run.characters.flatMap(withLook);
    if (found.length < run.characters.length) return [];
    return found.map((piece) => ({ ...piece, index: word.index + piece.index }));
  });
}

/** The look-alikes in `text`, by where they start. */
export function findLookAlikes(
  text: string,
  native = findNativePunctuation(text),
): Map<number, LookAlike> {
  const found = new Map<number, LookAlike>();
  const add = (lookAlike: LookAlike): unknown => found.set(lookAlike.index, lookAlike);
  for (const sign of matchedPieces(text, NOT_OF_A_WORD))
    if (!native.has(sign.index)) withLook(sign).forEach(add);
  for (const word of nonASCIIWords(text)) intrudersIn(word).forEach(add);
  return found;
}
