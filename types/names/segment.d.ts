/** One encoding's way between names and segments. `legacyDecoder` of `iri-url/encodings` makes one. */
export interface SegmentDecoder {
    /** The name that a segment spells, or `undefined` if its bytes are not of this encoding. */
    decode(segment: string): string | undefined;
    /** A segment that `decode` reads as `name`, or `undefined` if the encoding cannot spell it. */
    encode(name: string): string | undefined;
}
/** Whether encodings can differ over what a segment spells. */
export declare function dependsOnEncoding(segment: string): boolean;
export declare const UTF8: SegmentDecoder;
/** A segment as text, in which a raw byte beyond ASCII is written as its escape. */
export declare function segmentText(segment: string | Uint8Array): string;
