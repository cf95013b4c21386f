// Decodes the escapes whose characters a reader can see, tell apart and type again (draft §4.5).

import { decodeReadable } from '../../mapping/to-iri.js';
import { percentDecode } from '../../percent/decode.js';
import { escapeNonASCII } from '../../percent/encode.js';
import { INVISIBLE, INVISIBLE_RUNS, needlessInRun } from '../characters/invisible.js';
import { applyEdits } from '../edited-text.js';
import { byIndex, matchedPieces, type Piece } from '../span.js';
import { misleadingLookAlikes } from './misleading.js';
import type { ScriptFilter } from './script-filter.js';

const UNASSIGNED_OR_MATH_LETTER = /[\p{Cn}\u{1D400}-\u{1D7FF}]/gu;

// Marks and joiners that have no letter to stand on, and would join an escape or a delimiter.
const STRANDED = new RegExp(`(?<=^|%[\\dA-Fa-f]{2}|[!-/:-@[-\`{-~])[\\p{M}${INVISIBLE}]+`, 'gu');

// `decodeReadable` decodes neither after ASCII, where a keycap and a Persian suffix need them.
const NEEDED_AFTER_ASCII = /(?<=\d)%EF%B8%8F(?=\u20E3)|(?<=[A-Za-z\d])%E2%80%8C(?=\p{sc=Arab})/giu;

function escapePieces(text: string, pieces: Piece[]): string {
  const edits = pieces.map(({ index, length, text }) => ({
    index,
    length,
    replacement: escapeNonASCII(text),
  }));
  return applyEdits(text, edits.sort(byIndex));
}

/** Takes ASCII text. */
export function decodeSafeToRead(escaped: string, filter: ScriptFilter): string {
  let text = decodeReadable(escaped).replace(NEEDED_AFTER_ASCII, (escapes) =>
    percentDecode(escapes, 'keep'),
  );
  if (text === escaped) return text;

  text = escapePieces(text, misleadingLookAlikes(text));
  text = filter(text.replace(UNASSIGNED_OR_MATH_LETTER, escapeNonASCII));
  // Last, as whether a joiner is needed depends on what is left beside it. A run goes whole,
  // for the same reason.
  text = text.replace(STRANDED, escapeNonASCII);
  const needless = matchedPieces(text, INVISIBLE_RUNS).filter(
    (run) => needlessInRun(text, run).length,
  );
  return escapePieces(text, needless).replace(STRANDED, escapeNonASCII);
}
