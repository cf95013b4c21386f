import type { EncodeSet } from './encode-sets.js';
/** As `percentEncode`, but a space is written as `+`. */
export declare function formEncode(text: string, set: EncodeSet): string;
/** As `percentDecode`, but a `+` is read as a space. */
export declare function formDecode(text: string, ifNotUTF8: 'keep' | 'replace'): string;
/** A pair as it is spelled, cut at its first `=`. */
export declare function splitPair(pair: string): [name: string, value: string];
/** The pairs of a query as they are spelled, one at a time. */
export declare function pairsOf(query: string): Generator<[name: string, value: string], void>;
