export declare function unpack(packed: string): number[];
/** Two lists in step, which compress better than pairs do. */
interface PrototypeTable {
    /** Packed. */
    codePoints: string;
    /** What each of them passes for, one on each line. */
    prototypes: string;
}
/** The prototype of each character. */
export declare function unpackPrototypes(table: PrototypeTable): Map<string, string>;
export {};
