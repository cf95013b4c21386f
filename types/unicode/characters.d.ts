type Range = readonly [first: number, last?: number];
export declare const ESCAPED_RANGES: Range[];
/** A surrogate, which is a code point only where it is unpaired, is in the set. */
export declare function isInEscapedSet(codePoint: number): boolean;
/** Joiners and variation selectors: unseen, but needed by Persian, Indic scripts and emoji. */
export declare const JOINERS_AND_SELECTORS = "\u180B-\u180D\u180F\u200C-\u200D\uFE00-\uFE0F";
/** The ideographic full stops, which IDNA reads as dots. */
export declare const WIDE_DOTS = "\\u3002\\uFF0E\\uFF61";
export {};
