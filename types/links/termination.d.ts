/** Reads what follows a host, a character at a time. */
export declare class Termination {
    #private;
    /** The indices of the brackets that are open. No pair reaches across a delimiter. */
    open: number[];
    constructor(text: string, standard: boolean);
    /** What the character is where it stands: `INCLUDE`, `SOFT` or `HARD`. */
    read(index: number, codePoint: number): number;
}
export declare function startsPart(codePoint: number): boolean;
/** Where the path, query and fragment from `start` on end, less any Soft punctuation. */
export declare function endOfParts(text: string, start: number, standard: boolean): number;
