export declare function isNonASCIISpace(character: string): boolean;
/** Replaces each non-ASCII character of `text` with what `write` gives for it. */
export declare function replaceNonASCII(text: string, write: (character: string) => string): string;
/** Whether `test` holds for each non-ASCII character of `text`. */
export declare function everyNonASCII(text: string, test: (character: string) => unknown): boolean;
