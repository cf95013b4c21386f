import type { Failure } from '../../base/errors.js';
import { type URLRecord } from '../record.js';
import type { Cursor } from './cursor.js';
/** Relative state and relative slash state. https://url.spec.whatwg.org/#relative-state */
export declare function parseRelative(cursor: Cursor, index: number, base: URLRecord): Failure | undefined;
/** For a reference that starts with no slash, and so keeps the base's path or most of it. */
export declare function parseRelativePath(cursor: Cursor, index: number, base: URLRecord): undefined;
/** Starts from the base, with its path as far as `end`. */
export declare function inheritPath(cursor: Cursor, index: number, base: URLRecord, end: number): void;
export declare function isOnDrive({ special, href, pathStart }: URLRecord): boolean;
/**
 * Writes `base` up to `end`, and takes its offsets; the states that follow set the later ones anew.
 * The input before `index` is the same scheme, or nothing.
 */
export declare function inherit(cursor: Cursor, index: number, base: URLRecord, end: number): void;
