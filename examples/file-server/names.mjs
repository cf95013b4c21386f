// How a name is shown, so that it hides nothing and passes for no other.

import { isUtf8 } from 'node:buffer';
import { toURI } from 'iri-url';
import { fromLegacyURI, guessEncodings } from 'iri-url/encodings';
import { lint, skeleton } from 'iri-url/text';
import { bytesOf, hexOf, segmentOf } from './find-names.mjs';

const UNSEEN = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\uFFFC]/u;
const PLAIN_SPACE = /[ \u3000]/;
const JOINER_OR_SELECTOR = /[\p{Join_Control}\p{Variation_Selector}]/u;
const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/** A name in UTF-8. Any other is read in the likeliest encoding, of `encodings` if one fits. */
export function guessName(/** @type {Buffer} */ name, /** @type {string[]} */ encodings) {
  if (isUtf8(name)) return name;
  const path = `/${segmentOf(name)}`;
  const given = guessEncodings(path, ['utf-8', ...encodings]);
  return bytesOf(toURI(fromLegacyURI(path, [...given, ...guessEncodings(path)])).slice(1));
}

/**
 * A name, with a mark such as `U+202E` or `0xE9` in place of what cannot be shown.
 * @param {Buffer} name
 * @param {(mark: string) => string} writeMark
 * @param {(character: string) => string} write
 */
export function marked(name, writeMark = (mark) => `[${mark}]`, write = String) {
  const isText = isUtf8(name);
  const text = name.toString(isText ? 'utf8' : 'latin1');
  // Persian and emoji need some joiners, and `lint` reports only the others.
  const findings = JOINER_OR_SELECTOR.test(text) ? lint(text) : [];
  const invisible = findings.filter(({ code }) => code === 'joiner' || code === 'invisible');
  const needless = new Set(invisible.map(({ index }) => index));

  return text.replace(/./gsu, (character, index) => {
    if (!isText && character > '\x7F') return writeMark(`0x${hexOf(character, 2)}`);
    const isHidden = JOINER_OR_SELECTOR.test(character)
      ? needless.has(index)
      : isUnnoticed(character, text[index - 1], text[index + 1]);
    return isHidden ? writeMark(`U+${hexOf(character, 4)}`) : write(character);
  });
}

/** The ends of a name count as spaces. */
function isUnnoticed(/** @type {string} */ character, before = ' ', after = ' ') {
  if (PLAIN_SPACE.test(character)) return PLAIN_SPACE.test(before + after);
  const isLoneMark = /\p{M}/u.test(character) && PLAIN_SPACE.test(before);
  return isLoneMark || UNSEEN.test(character);
}

/** A key that names which look alike share. */
export function lookOf(/** @type {Buffer} */ name) {
  const shown = marked(name);
  const look = skeleton(shown.normalize('NFKC'));
  // Beside right-to-left letters, digits and punctuation change places and brackets turn round.
  return RIGHT_TO_LEFT.test(shown)
    ? [...look.replace(/[\p{P}\p{S}]/gu, '.')].sort().join('')
    : look;
}
