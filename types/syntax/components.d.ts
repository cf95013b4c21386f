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
/** The index of the colon that ends the host at `start`, or else `end`. */
export declare function findHostEnd(text: string, start?: number, end?: number): number;
/**
 * Where the parts of a reference lie. With no authority, the three in the middle are together.
 *
 *     https://user:pass@example.com:8080/path?query#fragment
 *          |            |          |    |    |     `- queryEnd
 *          |            |          |    |    `- pathEnd
 *          |            |          |    `- pathStart
 *          |            |          `- hostEnd
 *          |            `- hostStart
 *          `- colon, or -1
 */
export interface Offsets {
    colon: number;
    hostStart: number;
    hostEnd: number;
    pathStart: number;
    pathEnd: number;
    queryEnd: number;
}
export declare function locate(text: string, colon: number): Offsets;
/** Splits any string. Nothing is checked, changed or lost. */
export declare function split(text: string, colon?: number): Components;
/**
 * The inverse of `split`. A path that would be read as a host or a scheme gets a dot segment
 * before it (RFC 3986 §3.3 and §4.2). No part may hold a delimiter that would end it.
 */
export declare function join({ scheme, userinfo, host, port, path, query, fragment }: Components): string;
