/** Reads what follows a host, a character at a time. */
export declare class Termination {
    /** The indices of the brackets that are open. No pair reaches across a delimiter. */
    open: number[];
    private part;
    private readonly text;
    private readonly standard;
    constructor(text: string, standard: boolean);
    /** What the character is where it stands: `INCLUDE`, `SOFT` or `HARD`. */
    read(index: number, codePoint: number): number;
    /** Moves on to the part that the character starts. Gives whether it is a delimiter. */
    private readDelimiter;
}
export declare function startsPart(codePoint: number): boolean;
/** Where the path, query and fragment from `start` on end, less any Soft punctuation. */
export declare function endOfParts(text: string, start: number, standard: boolean): number;
