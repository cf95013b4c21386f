// From one segment to the entries of a folder that it may mean.

import { NameIndex } from 'iri-url/names';
import { bytesOf } from './bytes.mjs';

/** @import { NameIndexOptions } from 'iri-url/names' */
/** @import { Entry } from './folder.mjs' */

/** @typedef {(segment: string) => Entry[]} Matcher */
/** @typedef {(names: string[]) => NameIndex} IndexCache */

const MAX_INDEXES = 64;

/**
 * Keeps the indexes that were last used. The key is the names themselves, so none goes stale.
 * @param {NameIndexOptions} rules
 * @returns {IndexCache}
 */
export function createIndexCache(rules) {
  /** @type {Map<string, NameIndex>} */
  const indexes = new Map();
  return (names) => {
    const key = names.join('/');
    let index = indexes.get(key);
    if (!index) {
      index = new NameIndex(rules);
      for (const name of names) index.add(name, undefined);
    }
    // A Map keeps its order, so this leaves the one that was longest unused at the front.
    indexes.delete(key);
    indexes.set(key, index);
    const [oldest = key] = indexes.keys();
    if (indexes.size > MAX_INDEXES) indexes.delete(oldest);
    return index;
  };
}

/**
 * @param {Entry[]} entries
 * @param {IndexCache} indexFor
 * @returns {Matcher}
 */
export function createMatcher(entries, indexFor) {
  const byBytes = new Map(entries.map((entry) => [entry.bytes.toString('latin1'), entry]));
  /** @param {string} name */
  const entryNamed = (name) => byBytes.get(Buffer.from(name).toString('latin1')) ?? [];
  /** @type {NameIndex | undefined} */
  let index;

  return (segment) => {
    // The very bytes come first. That needs no index, and reaches a name that is not UTF-8.
    const exact = byBytes.get(bytesOf(segment).toString('latin1'));
    if (exact) return [exact];

    index ??= indexFor(entries.flatMap((entry) => entry.name ?? []));
    const result = index.lookup(segment);
    if (result.status === 'missing') return [];
    return (result.status === 'found' ? [result.name] : result.candidates).flatMap(entryNamed);
  };
}
