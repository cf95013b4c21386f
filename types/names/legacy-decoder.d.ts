/**
 * Converts between names and path segments that are escaped in one encoding. `legacyDecoder` of
 * `iri-url/encodings` makes one, and `NameIndex` of `iri-url/names` takes it.
 */
export interface LegacyDecoder {
    /** The name that a segment spells, or `undefined` if its bytes are not of this encoding. */
    decode(segment: string): string | undefined;
    /** A segment that `decode` reads as `name`, or `undefined` if the encoding cannot write it. */
    encode(name: string): string | undefined;
    /**
     * The segments that `decode` reads as `name`, those that `encode` never writes included.
     * `NameIndex` finds aliases with it, or with `encode` where it is absent.
     */
    spellings?(name: string): string[];
}
