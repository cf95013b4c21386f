import { EncodeSet } from '../percent/encode-set.js';
import { Cursor } from './cursor.js';
import type { URLRecord } from './record.js';
/**
 * Query state and fragment state, for whatever follows a path that ends at `index`.
 * https://url.spec.whatwg.org/#query-state
 * https://url.spec.whatwg.org/#fragment-state
 */
export declare function parseQueryAndFragment(cursor: Cursor, index: number): void;
export declare function querySetOf(url: URLRecord): EncodeSet;
