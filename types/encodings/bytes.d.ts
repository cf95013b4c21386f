/** Raw non-ASCII characters are no bytes (draft §2.4, step 1), so each run is read by itself. */
export declare function asciiRunsOf(text: string): Iterable<RegExpExecArray>;
/** Where the spelling of the byte at `index` ends. */
export declare function afterByte(ascii: string, index: number): number;
/** Where the bytes of `escapes` end, if they are spelled at `index`. */
export declare function afterBytes(ascii: string, index: number, escapes: string): number | undefined;
export declare function bytesOf(ascii: string): Uint8Array;
export declare function escapeBytes(bytes: Iterable<number>): string;
