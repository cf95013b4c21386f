import type { LegacyDecoder } from '../mapping/legacy-decoder.js';
export interface NameIndexOptions {
    /** The legacy encodings to try, in order, each from `legacyDecoder`. Default: none. */
    encodings?: readonly LegacyDecoder[] | undefined;
    /** Whether a name matches in any letter case. Default: false. */
    ignoreCase?: boolean | undefined;
    /** Whether a name matches with any accents, or none. Default: false. */
    ignoreAccents?: boolean | undefined;
    /** The language that decides on case and accents, such as `'tr'`. Default: Unicode's own rules. */
    locale?: string | undefined;
}
/** The steps of a lookup, in the order in which they are tried. */
export type LookupStep = 'exact' | 'canonical' | 'encoding' | 'case' | 'accents';
export type LookupResult<T> = {
    status: 'found';
    name: string;
    value: T;
    via: LookupStep;
} | {
    status: 'ambiguous';
    candidates: string[];
} | {
    status: 'missing';
};
/**
 * Matches a requested path segment to a local name, however it is spelled (draft §4.6).
 *
 * @example
 * const index = new NameIndex();
 * index.add('caf\u00E9', 1);
 * index.lookup('cafe%CC%81'); // { status: 'found', name: 'café', value: 1, via: 'canonical' }
 */
export declare class NameIndex<T = unknown> {
    #private;
    constructor(options?: NameIndexOptions);
    /** The number of names. */
    get size(): number;
    /**
     * Adds a name, which is never decoded, or gives a new value to one that is there. Returns the
     * other names that it aliases under the index's rules (draft §6), so that a site can refuse it.
     *
     * @example
     * const index = new NameIndex({ ignoreCase: true });
     * index.add('Popular', 1); // []
     * index.add('popular', 2); // ['Popular']
     */
    add(name: string, value: T): string[];
    /** Removes exactly this name, and tells whether it was there. */
    delete(name: string): boolean;
    /**
     * Finds the name for a segment as it was requested, whose escapes are decoded exactly once.
     * The first step that matches any name decides, and it never picks one of several.
     *
     * @example
     * const index = new NameIndex({ ignoreAccents: true });
     * index.add('côte', 1);
     * index.add('coté', 2);
     * index.lookup('cote'); // { status: 'ambiguous', candidates: ['coté', 'côte'] }
     */
    lookup(segment: string | Uint8Array): LookupResult<T>;
}
