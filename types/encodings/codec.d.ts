export interface Codec {
    /** Reads ASCII text and its escapes as bytes. What is malformed becomes U+FFFD. */
    decode(ascii: string): string;
    /** Every byte of a character as `%HH`, or `undefined` if they would not decode back to it. */
    escapesOf(character: string): string | undefined;
}
/** The codec for the name of any encoding but UTF-16. */
export declare function codecFor(name: string): Codec;
/** The byte that is spelled at `index` of ASCII text, raw or escaped. */
export declare function byteAt(ascii: string, index: number): number;
/** Where the spelling of the byte at `index` ends. */
export declare function afterByte(ascii: string, index: number): number;
