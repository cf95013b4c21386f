// Decodes the escapes whose characters a reader can see, tell apart and type again (draft §4.5).

import { typeError } from '../../checks/errors.js';
import { decodeReadable } from '../../mapping/readable.js';
import { percentDecode } from '../../percent/decode.js';
import { escapeNonASCII } from '../../percent/encode.js';
import { applyEdits } from '../edited-text.js';
import { INVISIBLE, INVISIBLE_RUNS, needlessInRun } from '../characters/invisible.js';
import { findLookAlikes, isDelimiter } from '../characters/look-alikes.js';
import { scriptClass } from '../characters/scripts.js';
import { byIndex, piecesOf, type Piece } from '../span.js';

/** Escapes what the reader cannot type. */
export type ScriptFilter = (text: string) => string;

const UNASSIGNED_OR_MATH_LETTER = /[\p{Cn}\u{1D400}-\u{1D7FF}]/gu;

// Marks and joiners that have no letter to stand on, and would join an escape or a delimiter.
const STRANDED = new RegExp(`(?<=^|%[\\dA-Fa-f]{2}|[!-/:-@[-\`{-~])[\\p{M}${INVISIBLE}]+`, 'gu');

// `decodeReadable` decodes neither after ASCII, where a keycap and a Persian suffix need them.
const NEEDED_AFTER_ASCII = /(?<=\d)%EF%B8%8F(?=\u20E3)|(?<=[A-Za-z\d])%E2%80%8C(?=\p{sc=Arab})/giu;

function isScriptName(name: unknown): boolean {
  try {
    return typeof name === 'string' && /^\w+$/.test(name) && !!RegExp(scriptClass([name]), 'u');
  } catch {
    return false;
  }
}

export function scriptFilter(scripts: readonly string[] | undefined): ScriptFilter {
  if (scripts === undefined) return (text) => text;
  if (!Array.isArray(scripts))
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      'The option "scripts" must be an array, such as ["Latin", "Greek"]',
    );
  for (const name of scripts) {
    if (isScriptName(name)) continue;
    throw typeError(
      'ERR_INVALID_ARG_VALUE',
      `Unknown script "${String(name)}": use Unicode's names, such as "Latin", "Han" or "Hiragana"`,
    );
  }
  // Accents and joiners belong to no script, and go with the letter before them.
  const typable = new RegExp(`([${scriptClass(scripts)}]\\p{scx=Inherited}*)|[^\\0-\\x7F]`, 'gu');
  return (text) => text.replace(typable, (other, kept?: string) => kept ?? escapeNonASCII(other));
}

function escapePieces(text: string, pieces: Piece[]): string {
  const edits = pieces.map((piece) => ({ ...piece, replacement: escapeNonASCII(piece.text) }));
  return applyEdits(text, edits.sort(byIndex));
}

/** Takes ASCII text. A dash or an apostrophe misleads nobody, and so is decoded. */
export function decodeSafeToRead(escaped: string, filter: ScriptFilter): string {
  let text = decodeReadable(escaped).replace(NEEDED_AFTER_ASCII, (escapes) =>
    percentDecode(escapes, 'keep'),
  );
  if (text === escaped) return text;

  const misleading = [...findLookAlikes(text).values()].filter(
    ({ ascii }) => isDelimiter(ascii) || /^[a-z\d]+$/i.test(ascii),
  );
  text = filter(escapePieces(text, misleading).replace(UNASSIGNED_OR_MATH_LETTER, escapeNonASCII));
  // Last, as whether a joiner is needed depends on what is left beside it. A run goes whole,
  // for the same reason.
  text = text.replace(STRANDED, escapeNonASCII);
  const needless = piecesOf(text, INVISIBLE_RUNS).filter((run) => needlessInRun(text, run).length);
  return escapePieces(text, needless).replace(STRANDED, escapeNonASCII);
}
