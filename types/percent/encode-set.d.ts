/** The characters that are escaped in some place. */
export declare class EncodeSet {
    #private;
    /** Its ASCII members. */
    readonly ascii: string;
    /** Beyond ASCII, an IRI escapes only the escaped set, and a URI escapes everything. */
    constructor(ascii: string, form?: 'IRI' | 'URI');
    has(codePoint: number): boolean;
    /** The index of the next unit that is a member or is not ASCII, or else the length. */
    skipASCII(text: string, index: number): number;
}
