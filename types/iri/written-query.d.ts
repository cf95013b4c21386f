/**
 * The pairs of `searchParams` as they are written in the `href`, in the list's order. The list does
 * not know which text came raw, and so is to stay raw. They are kept as one string, as millions of
 * small ones would fill a heap.
 */
export declare class WrittenQuery {
    #private;
    /** Takes a query in any spelling, and writes it as the Standard does after a change. */
    constructor(query: string);
    append(pair: string): void;
    /** Removes the pairs at these places, which are in order. A `replacement` stands for the first. */
    replace(places: readonly number[], replacement?: string): void;
    /** Sorts the pairs by their `names`, as the list is about to. */
    sort(names: readonly string[]): void;
    toString(): string;
}
export declare function writePair(name: string, value: string): string;
