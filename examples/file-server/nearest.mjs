// The names that a request for a missing one may have meant.

import { distance } from 'fastest-levenshtein';
import { toURI } from 'iri-url';
import { repair } from 'iri-url/encodings';
import { bytesOf } from './find-names.mjs';

const MAX_NAMES = 5;
const MIN_LIKENESS = 0.6;
/** Three Latin letters, or one kanji. Less than that begins too many names. */
const MIN_START_BYTES = 3;
/** Comparing takes the product of two lengths, and a request can be far longer than a name. */
const MAX_LENGTH = 64;

/**
 * @param {string} segment
 * @param {import('./find-names.mjs').Entry[]} entries
 * @param {import('./find-names.mjs').ReadName} readName
 */
export function nearestEntries(segment, entries, readName) {
  const wanted = stemOf(readName(bytesOf(toURI(repair(`/${segment}`).reference).slice(1))));
  return entries
    .map((entry) => ({ entry, score: likeness(wanted, stemOf(readName(entry.name))) }))
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_NAMES)
    .map(({ entry }) => entry);
}

/** In plain small letters, and without the extension, which makes no two names alike. */
function stemOf(/** @type {Buffer} */ name) {
  const plain = `${name}`.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.replace(/(?<=.)\.[^.]*$/s, '').slice(0, MAX_LENGTH);
}

/** From 0 to 1. */
function likeness(/** @type {string} */ a, /** @type {string} */ b) {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const isStart = long.startsWith(short) && Buffer.byteLength(short) >= MIN_START_BYTES;
  const isShuffled = [...a].sort().join() === [...b].sort().join();
  return Math.max(1 - distance(a, b) / long.length, isStart || isShuffled ? MIN_LIKENESS : 0);
}
