import { Failure } from '../../base/errors.js';
import { type URLRecord } from '../record.js';
import type { Cursor } from './cursor.js';
/** Scheme start state and scheme state. https://url.spec.whatwg.org/#scheme-start-state */
export declare function parseScheme(cursor: Cursor, base: URLRecord | undefined): Failure | undefined;
