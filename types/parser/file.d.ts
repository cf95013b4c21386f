import { Failure } from '../checks/failure.js';
import type { Cursor } from './cursor.js';
import type { URLRecord } from './record.js';
/**
 * File state and file slash state. Only a `file:` base is given.
 * https://url.spec.whatwg.org/#file-state
 */
export declare function parseFile(cursor: Cursor, index: number, base: URLRecord | undefined): Failure | undefined;
