// The limits of draft §3.1 b to g, which are about single characters and their marks.

import { describeCharacter } from '../../base/characters.js';
import { MAX_MARKS } from '../../base/limits.js';
import { hasOverlongMarks } from '../../base/nfc.js';
import { INVISIBLE, JOINER, needlessInvisibles } from '../characters/invisible.js';
import { findLookAlikes, STYLED_FORMS } from '../characters/look-alikes.js';
import { nfcEdits } from '../characters/nfc.js';
import { findNativePunctuation } from '../characters/punctuation.js';
import { covers, matchedPieces, type Piece, type Span } from '../span.js';
import { error, warning, type Finding } from './finding.js';

// Plane 14's language tags count as controls in §3.1 e.
const CONTROL = /[\p{Cc}\u{E0001}\u{E0020}-\u{E007F}]/u;
const RAW_DELIMITERS = /[ "<>\\^`{|}#]|%(?![\da-f]{2})/gi;
const VISIBLE_NON_ASCII = new RegExp(`[^\\0-\\x7F${INVISIBLE}]`, 'gu');
const SYMBOL = new RegExp(`[\\p{S}${STYLED_FORMS}]|(?=\\p{sc=Common})\\p{No}`, 'u');
const STYLED_LIKE_ANOTHER = /[\uFF5F-\uFFEE\u{1D400}-\u{1D7FF}]/u;

function lintInvisible(piece: Piece, name: string, remedy: string): Finding {
  if (/\p{Bidi_Control}/u.test(piece.text))
    return error('bidi-control', piece, `${name} reorders the text around it: remove it.`);
  if (CONTROL.test(piece.text))
    return error('control', piece, `${name} is a control character: ${remedy}.`);
  return JOINER.test(piece.text)
    ? warning('joiner', piece, `${name} is a joiner that no script needs here: remove it.`)
    : warning('invisible', piece, `${name} cannot be seen: ${remedy}.`);
}

function lintVisible(piece: Piece, name: string, remedy: string, ascii?: string): Finding | [] {
  const { text } = piece;
  if (/\p{Cs}/u.test(text))
    return error('surrogate', piece, `${name} is half of a surrogate pair: the text is damaged.`);
  if (/\p{Co}/u.test(text))
    return error('private-use', piece, `${name} is for private use: ${remedy}.`);
  // A ligature does look like its letters, but §3.1 c is the rule that names it.
  if (ascii !== undefined && !/[\uFB00-\uFB06]/.test(text)) {
    const look = ascii === ' ' ? 'a space' : ascii === '"' ? 'a straight quote' : `"${ascii}"`;
    return warning('look-alike', piece, `${name} can be mistaken for ${look}.`);
  }
  if (STYLED_LIKE_ANOTHER.test(text))
    return warning('look-alike', piece, `${name} is a variant of a plain character: use that.`);
  if (/\p{Cn}/u.test(text))
    return warning('symbol', piece, `${name} is not an assigned character, so cannot be typed.`);
  return SYMBOL.test(text)
    ? warning('symbol', piece, `${name} is a symbol or a presentation form, and hard to type.`)
    : [];
}

function lintNormalization(text: string): Finding[] {
  const tooMany = `More than ${MAX_MARKS} combining marks stand in a row, so NFC is not checked.`;
  const notNFC = 'This is not in Normalization Form C, so typing it gives another address.';
  return matchedPieces(text, /\p{M}+/gu)
    .filter((marks) => hasOverlongMarks(marks.text))
    .map((marks) => error('too-many-marks', marks, tooMany))
    .concat(nfcEdits(text).map((edit) => error('not-nfc', edit, notNFC)));
}

/**
 * Messages get logged, so they name no character within `credentials`. Within `hostAndPort`, an
 * escape mends nothing.
 */
export function lintCharacters(
  text: string,
  credentials: Span | undefined,
  hostAndPort: Span | undefined,
): Finding[] {
  const remedyFor = (piece: Piece): string =>
    covers(hostAndPort, piece.index) ? 'remove it' : 'remove or escape it';
  const nameOf = (piece: Piece): string =>
    covers(credentials, piece.index)
      ? 'A character in the credentials'
      : describeCharacter(piece.text);
  const native = findNativePunctuation(text);
  const lookAlikes = findLookAlikes(text, native);
  const lookOf = (piece: Piece): string | undefined => lookAlikes.get(piece.index)?.ascii;
  const fragmentStart = text.indexOf('#');

  return [
    needlessInvisibles(text).map((piece) => lintInvisible(piece, nameOf(piece), remedyFor(piece))),
    matchedPieces(text, VISIBLE_NON_ASCII)
      .filter((piece) => !native.has(piece.index))
      .flatMap((piece) =>
        covers(credentials, piece.index) && lookOf(piece)
          ? warning('look-alike', piece, `${nameOf(piece)} can be mistaken for ASCII.`)
          : lintVisible(piece, nameOf(piece), remedyFor(piece), lookOf(piece)),
      ),
    matchedPieces(text, RAW_DELIMITERS)
      .filter((piece) => piece.index !== fragmentStart)
      .map((piece) => {
        const message = `${nameOf(piece)} can end or change an address in text: ${remedyFor(piece)}.`;
        return warning('raw-delimiter', piece, message);
      }),
    lintNormalization(text),
  ].flat();
}
