// How a name is shown, so that it hides nothing and passes for no other.

import { isUtf8 } from 'node:buffer';
import { lint, skeleton } from 'iri-url/text';

/** @typedef {{ text: string, isMark: boolean }} Piece A mark stands for what cannot be shown. */

const UNSEEN = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\uFFFC]/u;
const PLAIN_SPACE = /[ \u3000]/;
const JOINER_OR_SELECTOR = /[\p{Join_Control}\p{Variation_Selector}]/u;
const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/**
 * A name, one character or stray byte to a piece.
 * @param {Buffer} bytes
 * @returns {Piece[]}
 */
export function piecesOf(bytes) {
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

/** @param {string} text */
function piecesOfText(text) {
  // Persian and emoji need some joiners, and `lint` reports only the others.
  const findings = JOINER_OR_SELECTOR.test(text) ? lint(text) : [];
  const needless = new Set(findings.filter(isAboutInvisible).map(({ index }) => index));

  return [...text.matchAll(/./gsu)].map(({ 0: character, index }) => {
    const isHidden = JOINER_OR_SELECTOR.test(character)
      ? needless.has(index)
      : isUnnoticed(character, text[index - 1], text[index + 1]);
    const hex = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return { text: isHidden ? `U+${hex}` : character, isMark: isHidden };
  });
}

/** @param {import('iri-url/text').Finding} finding */
function isAboutInvisible({ code }) {
  return code === 'joiner' || code === 'invisible';
}

/**
 * The ends of a name count as spaces.
 * @param {string} character
 */
function isUnnoticed(character, before = ' ', after = ' ') {
  if (PLAIN_SPACE.test(character)) return PLAIN_SPACE.test(before + after);
  const isLoneMark = /\p{M}/u.test(character) && PLAIN_SPACE.test(before);
  return isLoneMark || UNSEEN.test(character);
}

/**
 * A key that names which look alike share.
 * @param {Buffer} bytes
 */
export function lookOf(bytes) {
  const shown = piecesOf(bytes).reduce((all, { text }) => all + text, '');
  const look = skeleton(shown.normalize('NFKC'));
  // Beside right-to-left letters, digits and punctuation change places and brackets turn round.
  return RIGHT_TO_LEFT.test(shown)
    ? [...look.replace(/[\p{P}\p{S}]/gu, '.')].sort().join('')
    : look;
}
