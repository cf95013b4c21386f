/** The number of units in `%HH`. */
export declare const ESCAPE_LENGTH = 3;
/** The source of a regular expression for a `%` that starts no escape. */
export declare const STRAY_PERCENT = "%(?![\\dA-Fa-f]{2})";
/** Says whether the escape of an ASCII character stays. */
type KeepsASCII = (byte: number) => boolean;
/** Decodes each escape once. A `%` that starts none stays. A refusal gives `undefined`. */
export declare function percentDecode(text: string, ifNotUTF8: 'refuse'): string | undefined;
export declare function percentDecode(text: string, ifNotUTF8: 'keep' | 'replace', keepsASCII?: KeepsASCII): string;
/** Decodes the escapes of non-ASCII characters. All other escapes stay. */
export declare function decodeNonASCII(text: string): string;
/** Whether `text` escapes a byte beyond ASCII, so that encodings can differ over what it spells. */
export declare function hasNonASCIIEscape(text: string): boolean;
/** The byte whose escape starts at `index`, if one does. */
export declare function escapedByteAt(text: string, index: number): number | undefined;
/** The code point whose escapes start at `index`, if they are strictly legal UTF-8. */
export declare function escapedCodePointAt(text: string, index: number): number | undefined;
/** The number of units in the escapes of a code point. */
export declare function escapedLength(codePoint: number): number;
export {};
