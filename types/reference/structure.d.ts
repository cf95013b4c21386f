import { type Components } from '../syntax/components.js';
/** `URL` takes `%2E` for a dot too, so there is no way to write such a segment as data. */
export declare function checkSegment(segment: string): string;
/** `URL` reads `https:a`, `https:///a` and, on a web page, `///a` as having the host `a`. */
export declare function checkHostIsPresent(parts: Components): void;
/** `URL` repairs these, and would then find a structure other than the one that was checked. */
export declare function checkReadsAlike(text: string): string;
/** Keeps a path without a root from gaining one by an empty first segment. */
export declare function rootless(path: string, scheme: string | undefined): string;
