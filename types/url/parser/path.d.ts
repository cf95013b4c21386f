import { EncodeSet } from '../../percent/encode-sets.js';
import { type SpecialScheme } from '../../syntax/schemes.js';
import { type URLRecord } from '../record.js';
import { type Cursor } from './cursor.js';
/** The length of `/C:`. */
export declare const DRIVE_LENGTH = 3;
/** Path start state, after an authority. https://url.spec.whatwg.org/#path-start-state */
export declare function parsePathStart(cursor: Cursor, index: number): undefined;
/**
 * Path state. It adds segments to what is written of the path, and the first may lack its slash.
 * https://url.spec.whatwg.org/#path-state
 */
export declare function parsePath(cursor: Cursor, index: number): undefined;
/** The rest of the path state, from a slash or from within a segment. */
export declare function parseSegments(cursor: Cursor, index: number): undefined;
/** Opaque path state. https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export declare function parseOpaquePath(cursor: Cursor, index: number): undefined;
/**
 * Query state and fragment state, for whatever follows a path that ends at `index`.
 * https://url.spec.whatwg.org/#query-state
 * https://url.spec.whatwg.org/#fragment-state
 */
export declare function parseQueryAndFragment(cursor: Cursor, index: number): undefined;
export declare function querySetOf(special: SpecialScheme | undefined): EncodeSet;
/** Ends a pass with no host. Only the whole path shows whether it needs `HOSTLESS_PREFIX`. */
export declare function hostlessOutputOf(cursor: Cursor): string;
/**
 * Path start state with a state override: `input` is a whole new path for `url`, in which `?` and
 * `#` end nothing. Gives `undefined` past the size limit.
 */
export declare function parseNewPath(input: string, url: URLRecord): string | undefined;
