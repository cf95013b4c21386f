export declare function unpack(packed: string): number[];
/** Two lists in step, which compress better than pairs do. */
interface PrototypeTable {
    /** One on each line. */
    prototypes: string;
    /** For each prototype, the packed characters that pass for it. Spaces part them. */
    codePoints: string;
}
/** The prototype of each character. */
export declare function unpackPrototypes(table: PrototypeTable): Map<string, string>;
export {};
