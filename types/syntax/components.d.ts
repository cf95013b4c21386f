/**
 * Each offset is the index of the unit that it points at.
 *
 *     https://user:pass@example.com:8080/path?query#fragment
 *           |           |          |    |    |     `- queryEnd
 *           |           |          |    |    `- pathEnd
 *           |           |          |    `- pathStart
 *           |           |          `- hostEnd
 *           |           `- hostStart
 *           `- protocolEnd
 *
 * An absent component has no width: in `mailto:a` the first four are 7, and the last two are 8.
 */
export interface Offsets {
    protocolEnd: number;
    hostStart: number;
    hostEnd: number;
    pathStart: number;
    pathEnd: number;
    queryEnd: number;
}
/** The index of the first `delimiter` in `text` from `start` up to `end`, or else `end`. */
export declare function indexOrEnd(text: string, delimiter: string, start?: number, end?: number): number;
/** Finds the components of any string. Nothing is checked. */
export declare function locate(text: string): Offsets;
/** Whether there is a `//`, and so a host, though it may be empty. */
export declare function hasAuthority(offsets: Offsets): boolean;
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
export type ComponentName = keyof Components;
/** Where each part starts, after its delimiter. */
export declare function startsOf(offsets: Offsets): Record<ComponentName, number>;
/** Splits any string. Nothing is checked, changed or lost. */
export declare function split(text: string, offsets?: Offsets): Components;
/**
 * The inverse of `split`. A path that would be read as a host or a scheme gets a dot segment
 * before it (RFC 3986 §3.3 and §4.2). No part may hold a delimiter that would end it.
 */
export declare function join({ scheme, userinfo, host, port, path, query, fragment }: Components): string;
