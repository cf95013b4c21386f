/** The characters that are escaped in some place. */
export declare class EncodeSet {
    #private;
    /** Its ASCII members, as the inside of a character class: `\`, `]` and `-` need a backslash. */
    readonly ascii: string;
    /** Beyond ASCII, an IRI escapes only the escaped set, and a URI escapes everything. */
    constructor(ascii: string, form?: 'URI');
    has(codePoint: number): boolean;
    /** The index of the next unit that is a member or is not ASCII, or else the length. */
    skipASCII(text: string, index: number): number;
}
export declare const C0_CONTROL_SET: EncodeSet;
export declare const FRAGMENT_SET: EncodeSet;
export declare const QUERY_SET: EncodeSet;
export declare const SPECIAL_QUERY_SET: EncodeSet;
export declare const PATH_SET: EncodeSet;
export declare const USERINFO_SET: EncodeSet;
export declare const COMPONENT_SET: EncodeSet;
export declare const FORM_SET: EncodeSet;
export declare const URI_FORM_SET: EncodeSet;
/** The ASCII that draft §2.3 disallows, which is what RFC 2396 excludes but for `#%[]`. */
export declare const DISALLOWED_IN_IRI: EncodeSet;
/** The same, and all that is not ASCII. */
export declare const DISALLOWED_IN_URI: EncodeSet;
export declare const NON_ASCII_SET: EncodeSet;
