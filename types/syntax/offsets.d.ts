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
