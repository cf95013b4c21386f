/**
 * Rewrites a text from left to right, and writes only where something changes. Text with no
 * change comes back as the same string.
 *
 *     input    HTTP://a.example/a b/c
 *                                 `- copied: the input is accounted for up to here
 *     written  http://a.example/a%20
 */
export declare class Splicer {
    readonly input: string;
    private copied;
    /** The length of what is written, less `copied`. */
    private shift;
    /** What is written is the blocks, and then the tail. */
    private blocks;
    private tail;
    constructor(input: string);
    /** Where the input's `index`, which no splice has passed, will be in the output. */
    position(index: number): number;
    /** Writes `text` in place of the input from `start` to `end`. */
    splice(start: number, end: number, text: string): void;
    /** Takes back what is written from the last `delimiter`, a unit, on, or all of it if it has none. */
    takeBack(delimiter: number): void;
    /** What is written, and the rest of the input. */
    output(): string;
}
/**
 * As `text.replace(pattern, replacer)`, for a global pattern that never matches the empty string.
 * The built-in collects all matches first, which takes gigabytes for a long text.
 */
export declare function replaceEach(text: string, pattern: RegExp, replacer: (match: string, index: number) => string): string;
/** A copy that, unlike a slice, does not keep alive the string that it was cut from. */
export declare function detached(text: string): string;
