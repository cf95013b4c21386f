/** The code point that starts at `index`, which must be within the text. */
export declare function codePointAt(text: string, index: number): number;
/** The number of UTF-16 units that a code point takes. */
export declare function unitsOf(codePoint: number): number;
export declare function characterOf(codePoint: number): string;
export declare function isSurrogate(codePoint: number): boolean;
/** As `text.toWellFormed()`, which not every engine has. */
export declare function wellFormed(text: string): string;
