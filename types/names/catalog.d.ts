import type { LookupResult, NameIndexOptions } from './types.js';
/** The names of a `NameIndex`, filed for each step of a lookup. */
export declare class Catalog<T> {
    readonly values: Map<string, T>;
    private readonly encodings;
    private readonly canonical;
    /** The steps after the encodings. Each matches all that the one before it does. */
    private readonly loose;
    private readonly loosest;
    /** Each name under its misreadings, as a new name cannot work out whose misreading it is. */
    private readonly misread;
    constructor(options?: NameIndexOptions);
    add(name: string, value: T): string[];
    delete(name: string): boolean;
    lookup(text: string): LookupResult<T>;
    private decide;
    private found;
    /** All else that the name's bytes in one of the index's encodings spell in another. */
    private misreadingsOf;
}
