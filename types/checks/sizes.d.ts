/** 32 Mi UTF-16 units. Escaped, which can take nine for one, this still fits in a string. */
export declare const MAX_LENGTH = 33554432;
/** 64 Ki units, for what people read and type, and for names. */
export declare const MAX_SHORT_LENGTH = 65536;
/** 4 Ki units. Punycode takes quadratic time, both ways. */
export declare const MAX_DOMAIN_LENGTH = 4096;
/** 4 Mi pairs in `searchParams`. A list takes many times the memory of its text. */
export declare const MAX_PAIRS = 4194304;
/** 4 Ki units. A longer base is not remembered. */
export declare const MAX_BASE_LENGTH = 4096;
/** Engines take quadratic time over a run of marks, so a longer run is never normalized. */
export declare const MAX_MARKS = 30;
/**
 * A `URLSearchParams` can only be emptied name by name, in quadratic time, unless it belongs to a
 * URL. That is slower to make and to append to, so only a query with more pairs than this gets one.
 */
export declare const MANY_PAIRS = 2000;
