import type { LookupResult, NameIndexOptions } from './types.js';
/**
 * Matches a requested path segment to a local name, however it is spelled (draft §4.6).
 *
 * @example
 * const index = new NameIndex();
 * index.add('caf\u00E9', 1);
 * index.lookup('cafe%CC%81'); // { status: 'found', name: 'café', value: 1, via: 'canonical' }
 */
export declare class NameIndex<T = unknown> {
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
    /**
     * The value of exactly this name, which is not decoded.
     *
     * @example
     * const index = new NameIndex({ ignoreCase: true });
     * index.add('Popular', 1);
     * index.get('Popular'); // 1
     * index.has('popular'); // false
     */
    get(name: string): T | undefined;
    /** Whether exactly this name is there. */
    has(name: string): boolean;
    /** The names, in the order in which they were added. */
    keys(): IterableIterator<string>;
    values(): IterableIterator<T>;
    entries(): IterableIterator<[name: string, value: T]>;
    [Symbol.iterator](): IterableIterator<[name: string, value: T]>;
    forEach(callback: (value: T, name: string, index: this) => void, thisArg?: unknown): void;
}
