/** The ASCII characters that `pattern` matches, as a string. */
export declare function asciiMatching(pattern: RegExp): string;
/** The inside of a character class for the given ASCII characters, without the `u` flag. */
export declare function classOf(characters: string): string;
export declare function isDigit(code: number): boolean;
export declare function isLetter(code: number): boolean;
export declare function hexValue(code: number): number | undefined;
export declare function isASCII(text: string): boolean;
