import { type SpecialScheme } from '../syntax/schemes.js';
import type { Cursor } from './cursor.js';
/** The length of `/C:`. */
export declare const DRIVE_LENGTH = 3;
/** Path start state, after an authority. https://url.spec.whatwg.org/#path-start-state */
export declare function parsePathStart(cursor: Cursor, index: number): number;
/**
 * Path state. It adds segments to what is written of the path, and the first may lack its slash.
 * https://url.spec.whatwg.org/#path-state
 */
export declare function parsePath(cursor: Cursor, index: number): number;
/** The end of the single-dot or double-dot segment at `start`. With none there, it is `start`. */
export declare function dotSegmentEnd(input: string, start: number, special?: SpecialScheme): number;
/** Opaque path state. https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export declare function parseOpaquePath(cursor: Cursor, index: number): number;
/** Finishes a pass, and settles what only the whole path shows. */
export declare function finishWithPath(cursor: Cursor, hasHost: boolean): void;
