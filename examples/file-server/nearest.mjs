// The names that a request for a missing one may have meant.

import { toURI } from 'iri-url';
import { fromLegacyURI, guessEncodings, repair } from 'iri-url/encodings';
import { bytesOf } from './bytes.mjs';

/** @import { Entry } from './folder.mjs' */

const MAX_NAMES = 5;
/** Comparing takes the product of two lengths, and a request can be far longer than a name. */
const MAX_LENGTH = 64;
const MIN_LIKENESS = 0.5;

/**
 * The name, in UTF-8, that a segment most likely stood for if it is in an old encoding or damaged.
 * @param {string} segment
 */
export function likelyName(segment) {
  // As a path, so that nothing in it reads as a scheme.
  const { reference } = repair(`/${segment}`);
  return bytesOf(toURI(fromLegacyURI(reference, guessEncodings(reference))).slice(1));
}

/**
 * @param {string} segment
 * @param {Entry[]} entries
 */
export function nearestEntries(segment, entries) {
  const wanted = folded(likelyName(segment));
  return entries
    .map((entry) => ({
      entry,
      score: likeness(wanted, folded(entry.name ? entry.bytes : likelyName(entry.segment))),
    }))
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_NAMES)
    .map(({ entry }) => entry);
}

/** @param {Buffer} name */
function folded(name) {
  const plain = name.toString().normalize('NFKD').replace(/\p{M}/gu, '');
  return plain.toLowerCase().slice(0, MAX_LENGTH);
}

/**
 * From 0 to 1. The stems count for most, as a shared extension makes no two names alike.
 * @param {string} a
 * @param {string} b
 */
function likeness(a, b) {
  const [stemA, stemB] = [stemOf(a), stemOf(b)];
  const isBegun = stemA.startsWith(stemB) || stemB.startsWith(stemA);
  const score = 0.9 * sharedPart(stemA, stemB) + 0.1 * sharedPart(a, b);
  return isBegun ? Math.max(score, MIN_LIKENESS) : score;
}

/** @param {string} name */
function stemOf(name) {
  return name.replace(/(?<=.)\.[^.]*$/s, '');
}

/**
 * The share of two texts that their longest common subsequence covers.
 * @param {string} a
 * @param {string} b
 */
function sharedPart(a, b) {
  const columns = [...b];
  let above = columns.map(() => 0);
  for (const character of a) {
    let longest = 0;
    above = columns.map((other, index) => {
      const withThis = character === other ? (above[index - 1] ?? 0) + 1 : 0;
      return (longest = Math.max(longest, above[index] ?? 0, withThis));
    });
  }
  return (2 * (above.at(-1) ?? 0)) / Math.max([...a].length + columns.length, 1);
}
