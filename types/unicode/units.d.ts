/** The Standard's EOF code point: what is read past the end. */
export declare const EOF = -1;
/** From this many units on, a pattern crosses a run sooner than a loop does. */
export declare const LONG_RUN = 32;
/** `+` keeps every piece alive, at some 50 bytes each, so longer output is copied into blocks. */
export declare const BLOCK_LENGTH = 1024;
export declare function lengthOf(text: string): number;
/** `index` must be within the text. */
export declare function unitAt(text: string, index: number): number;
export declare function sliceOf(text: string, start: number, end: number): string;
export declare function unitOrEOF(text: string, index: number): number;
export declare function isAt(text: string, index: number, unit: number): boolean;
/** As `lastIndexOf`, which takes longer to start than this does to cross a segment. */
export declare function lastIndexOfUnit(text: string, unit: number, end: number): number;
/** Where the run of a sticky pattern, which may be empty, ends. */
export declare function skip(run: RegExp, text: string, index: number): number;
/** What comes before the first `delimiter`, and what comes after it, if anything. */
export declare function splitAt(text: string, delimiter: string): [before: string, after: string];
