// How a name is shown, so that it hides nothing and passes for no other.

import { isUtf8 } from 'node:buffer';
import { toURI } from 'iri-url';
import { fromLegacyURI, guessEncodings } from 'iri-url/encodings';
import { lint, skeleton } from 'iri-url/text';
import { bytesOf, referenceTo } from './find-names.mjs';

/** @typedef {{ text: string, isMark: boolean }} Piece A mark stands for what cannot be shown. */

const UNSEEN = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\uFFFC]/u;
const PLAIN_SPACE = /[ \u3000]/;
const JOINER_OR_SELECTOR = /[\p{Join_Control}\p{Variation_Selector}]/u;
const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/** The name in UTF-8 that a path of one segment most likely spells, in whatever encoding. */
export function guessName(/** @type {string} */ path) {
  return bytesOf(toURI(fromLegacyURI(path, guessEncodings(path))).slice(1));
}

/** The name of an entry, or a guess at it if it is not UTF-8. */
export function readableName(/** @type {import('./find-names.mjs').Entry} */ entry) {
  if (isUtf8(entry.name)) return entry.name;
  return guessName(`/${referenceTo([{ ...entry, isFolder: false }])}`);
}

/** A name, one character or stray byte to a piece. */
export function piecesOf(/** @type {Buffer} */ bytes) {
  /** @type {Piece[]} */
  const pieces = [];
  let text = '';
  for (let index = 0; index < bytes.length;) {
    const length = [1, 2, 3, 4].find((length) => isUtf8(bytes.subarray(index, index + length)));
    if (length) {
      text += bytes.toString('utf8', index, index + length);
    } else {
      const hex = bytes.toString('hex', index, index + 1).toUpperCase();
      pieces.push(...piecesOfText(text), { text: `0x${hex}`, isMark: true });
      text = '';
    }
    index += length ?? 1;
  }
  return [...pieces, ...piecesOfText(text)];
}

function piecesOfText(/** @type {string} */ text) {
  // Persian and emoji need some joiners, and `lint` reports only the others.
  const findings = JOINER_OR_SELECTOR.test(text) ? lint(text) : [];
  const invisible = findings.filter(({ code }) => code === 'joiner' || code === 'invisible');
  const needless = new Set(invisible.map(({ index }) => index));

  return [...text.matchAll(/./gsu)].map(({ 0: character, index }) => {
    const isHidden = JOINER_OR_SELECTOR.test(character)
      ? needless.has(index)
      : isUnnoticed(character, text[index - 1], text[index + 1]);
    const hex = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return { text: isHidden ? `U+${hex}` : character, isMark: isHidden };
  });
}

/** The ends of a name count as spaces. */
function isUnnoticed(/** @type {string} */ character, before = ' ', after = ' ') {
  if (PLAIN_SPACE.test(character)) return PLAIN_SPACE.test(before + after);
  const isLoneMark = /\p{M}/u.test(character) && PLAIN_SPACE.test(before);
  return isLoneMark || UNSEEN.test(character);
}

/** A key that names which look alike share. */
export function lookOf(/** @type {Buffer} */ bytes) {
  const shown = piecesOf(bytes).reduce((all, { text }) => all + text, '');
  const look = skeleton(shown.normalize('NFKC'));
  // Beside right-to-left letters, digits and punctuation change places and brackets turn round.
  return RIGHT_TO_LEFT.test(shown)
    ? [...look.replace(/[\p{P}\p{S}]/gu, '.')].sort().join('')
    : look;
}
