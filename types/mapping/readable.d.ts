/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export declare function decodeReadable(text: string): string;
/** As `decodeReadable`, character by character. */
export declare function decodeOneByOne(text: string): string;
/** For text with no escape to decode: escapes what `decodeReadable` would have left escaped. */
export declare function escapeUnreadable(text: string): string;
