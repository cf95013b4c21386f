// The tables of iri-url/text, from UTS #39. lib/text/characters/packed.ts reads their format.

import { readFields, readRanges, textOfField } from '../unicode-data.mjs';

// The library knows full-width ASCII and the mathematical alphabets by their ranges.
const KNOWN_BY_RANGE = /[\0-\x7F\uFF01-\uFF5E\u{1D400}-\u{1D7FF}]/u;
// Fractions, list numbers and squared abbreviations are too cramped to pass for their letters.
const CRAMPED = /[\xBC-\xBE\u2150-\u215F\u2474-\u24B5\u3200-\u33FF\u{1F100}-\u{1F190}]/u;
const ASCII_TEXT = /^[!-~]+$/;
const ASCII_PUNCTUATION = /^[!-/:-@[-`{-~]$/;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const LAST_LOOK_ALIKE = 0x1ffff;

/** @param {number} number */
function lettersOf(number) {
  const digits = [...number.toString(26)].map((digit) => LETTERS.charAt(parseInt(digit, 26)));
  return digits.slice(0, -1).join('').toUpperCase() + digits.at(-1);
}

/** @param {number[]} ascending */
function pack(ascending) {
  return ascending.map((number, index) => lettersOf(number - (ascending[index - 1] ?? 0))).join('');
}

/** @param {string} text */
function literal(text) {
  const hex = (/** @type {string} */ unit) => unit.charCodeAt(0).toString(16).toUpperCase();
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${hex(unit).padStart(4, '0')}`);
}

/**
 * Two lists in step: the packed code points, and the prototype of each.
 * @param {[character: string, prototype: string][]} rows
 */
function prototypeTable(rows) {
  const sorted = rows
    .map(([character, prototype]) => ({ codePoint: character.codePointAt(0) ?? 0, prototype }))
    .sort((a, b) => a.codePoint - b.codePoint);
  return `{
    codePoints: '${pack(sorted.map(({ codePoint }) => codePoint))}',
    prototypes: ${literal(sorted.map(({ prototype }) => prototype).join('\n'))},
  }`;
}

/**
 * Each character that passes for ASCII, with that text as a person would spell it.
 * @param {Map<string, string>} confusables
 */
function asciiLookAlikes(confusables) {
  const terminators = readRanges('LinkTerm.txt').filter(({ fields }) => fields[0] === 'Soft');
  /** @type {[string, string][]} */
  const rows = [];
  for (let codePoint = 0; codePoint <= LAST_LOOK_ALIKE; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    // The confusables list only what NFD leaves, and lack some small and vertical delimiters.
    const decomposed = [...character.normalize('NFD')];
    const ascii = (decomposed
      .map((part) => confusables.get(part) ?? part)
      .join('')
      .match(ASCII_TEXT) ?? character.normalize('NFKC').match(ASCII_PUNCTUATION))?.[0];
    if (!ascii || KNOWN_BY_RANGE.test(character) || CRAMPED.test(character)) continue;
    // The full stop of many scripts is an upright stroke, and ends sentences of any words.
    const isFullStop =
      /^l+$/.test(ascii) &&
      terminators.some(({ first, last }) => codePoint >= first && codePoint <= last);
    if (!isFullStop) rows.push([character, ascii.replace(/^''$/, '"').replaceAll('rn', 'm')]);
  }
  return rows;
}

/** Where each allowed range starts, and where it has ended. */
function allowedBounds() {
  const bounds = readRanges('IdentifierStatus.txt')
    .filter(({ fields }) => fields[0] === 'Allowed')
    .flatMap(({ first, last }) => [first, last + 1])
    .sort((a, b) => a - b);
  return bounds.filter(
    (bound, index) => bound !== bounds[index - 1] && bound !== bounds[index + 1],
  );
}

export default function generate() {
  const confusables = new Map(
    readFields('confusables.txt').map(([from = '', to = '']) => [
      textOfField(from),
      textOfField(to),
    ]),
  );
  return {
    'lib/text/generated/confusables.ts': `
      /** Each confusable character, with its prototype. */
      export const CONFUSABLES = ${prototypeTable([...confusables])};`,
    'lib/text/generated/look-alikes.ts': `
      /** The confusables that lead to ASCII, apart so that only \`skeleton\` loads them all. */
      export const LOOK_ALIKES = ${prototypeTable(asciiLookAlikes(confusables))};`,
    'lib/text/generated/identifier-status.ts': `
      /** Packed: where each range with the status Allowed starts, and where it has ended. */
      export const ALLOWED_BOUNDS = '${pack(allowedBounds())}';`,
  };
}
