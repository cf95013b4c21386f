// Names and values in a query, as HTML forms write them.
// https://url.spec.whatwg.org/#application/x-www-form-urlencoded

import { replaceEach } from '../base/splicer.js';
import { splitAt } from '../base/units.js';
import { percentDecode } from './decode.js';
import type { EncodeSet } from './encode-sets.js';
import { percentEncode } from './encode.js';

/** As `percentEncode`, but a space is written as `+`. */
export function formEncode(text: string, set: EncodeSet): string {
  return percentEncode(text, set, '+');
}

/** As `percentDecode`, but a `+` is read as a space. */
export function formDecode(text: string, ifNotUTF8: 'keep' | 'replace'): string {
  const spaced = text.includes('+') ? replaceEach(text, /\+/g, () => ' ') : text;
  return percentDecode(spaced, ifNotUTF8);
}

/** A pair as it is spelled, cut at its first `=`. */
export function splitPair(pair: string): [name: string, value: string] {
  return splitAt(pair, '=');
}

/** The pairs of a query as they are spelled, one at a time. */
export function* pairsOf(query: string): Generator<[name: string, value: string], void> {
  for (let start = 0, end; start < query.length; start = end + 1) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    if (end > start) yield splitPair(query.slice(start, end));
  }
}

/** https://url.spec.whatwg.org/#concept-urlencoded-parser */
export function* decodedPairsOf(query: string): Generator<[name: string, value: string], void> {
  for (const [name, value] of pairsOf(query)) {
    yield [formDecode(name, 'replace'), formDecode(value, 'replace')];
  }
}
