import type { Failure } from '../../base/errors.js';
import type { URLRecord } from '../record.js';
import type { Cursor } from './cursor.js';
/**
 * File state and file slash state. Only a `file:` base is given.
 * https://url.spec.whatwg.org/#file-state
 */
export declare function parseFile(cursor: Cursor, index: number, base: URLRecord | undefined): Failure | undefined;
