export interface Codec {
    /** The encoding's name, in lower case. */
    name: string;
    /** Reads bytes as the Encoding Standard does. What is malformed becomes U+FFFD. */
    decodeLoosely(bytes: Uint8Array): string;
    /** Reads ASCII text and its escapes as bytes, or gives `undefined` if any are malformed. */
    decode(ascii: string): string | undefined;
    /** Every byte of a non-ASCII character as `%HH`, or `undefined` if they would not decode back. */
    escapesOf(character: string): string | undefined;
}
/** The codec for the name of any encoding but UTF-16. */
export declare function codecFor(name: string): Codec;
