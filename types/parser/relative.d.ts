import type { Failure } from '../checks/failure.js';
import type { Cursor } from './cursor.js';
import { type URLRecord } from './record.js';
/** Relative state and relative slash state. https://url.spec.whatwg.org/#relative-state */
export declare function parseRelative(cursor: Cursor, index: number, base: URLRecord): Failure | undefined;
/** For a reference that starts with no slash, and so keeps the base's path or most of it. */
export declare function parseRelativePath(cursor: Cursor, index: number, base: URLRecord): void;
/** Starts from the base, with its path as far as `end`. */
export declare function inheritPath(cursor: Cursor, index: number, base: URLRecord, end: number): void;
export declare function startsWithDrive({ special, href, pathStart }: URLRecord): boolean;
