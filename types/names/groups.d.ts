/**
 * The names of an index, grouped by a key. Most names are their own key, and take no memory
 * here: they are found among the index's own names.
 */
export declare class Groups {
    readonly keyOf: (text: string) => string;
    private readonly names;
    /** A lone name stands bare, as a `Set` takes several times its memory. */
    private readonly others;
    constructor(keyOf: (text: string) => string, names: ReadonlyMap<string, unknown>);
    /** Takes a name that is not there yet, and files it under the key of `text`. */
    add(name: string, text?: string): void;
    delete(name: string, text?: string): void;
    /** The names that share a key with any of `texts`, each once, in code unit order. */
    matching(texts: Iterable<string>): string[];
}
