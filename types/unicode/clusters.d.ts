export declare function isMark(codePoint: number): boolean;
/** Whether no text that is made of such characters is changed by NFC. */
export declare function isStable(codePoint: number): boolean;
/** Where each cluster of `text` starts and ends. */
export declare function clustersOf(text: string): Generator<[start: number, end: number], void>;
/** Follows a text as it is written, and knows the cluster that is open at its end. */
export declare class ClusterWalk {
    #private;
    /** The number of marks at the end. */
    marks: number;
    /** Notes a character that was written, or the last unit of an escape. */
    add(codePoint: number): void;
    /** True of the empty text too. */
    endsInASCII(): boolean;
    /**
     * Whether NFC would leave a character as it is, if it came next and `after` followed. The two
     * sides may be out of NFC already, which is not this character's doing.
     */
    admits(codePoint: number, after?: string): boolean;
}
/**
 * Replaces each character that NFC would change, move or merge, or that `canStay` refuses, with
 * the ASCII from `write`. So goes each mark past the thirtieth in a row.
 */
export declare function writeInNFC(text: string, write: (codePoint: number) => string, canStay?: (codePoint: number, walk: ClusterWalk) => boolean): string;
