/** The parts of a reference, without delimiters. An absent part is `undefined`, not empty. */
export interface Components {
    scheme: string | undefined;
    userinfo: string | undefined;
    /** With its brackets, if it is an IP literal. */
    host: string | undefined;
    port: string | undefined;
    /** Every reference has a path, though it may be empty. */
    path: string;
    query: string | undefined;
    fragment: string | undefined;
}
/** The index of the first `delimiter` in `text` from `start` up to `end`, or else `end`. */
export declare function indexOrEnd(text: string, delimiter: string, start?: number, end?: number): number;
/** The index of the colon that ends the host at the start of `text`, or else its length. */
export declare function hostEnd(text: string): number;
/** Splits any string. Nothing is checked, changed or lost. */
export declare function split(text: string, colon?: number): Components;
/**
 * The inverse of `split`. A path that would be read as a host or a scheme gets a dot segment
 * before it (RFC 3986 §3.3 and §4.2). No part may hold a delimiter that would end it.
 */
export declare function join({ scheme, userinfo, host, port, path, query, fragment }: Components): string;
