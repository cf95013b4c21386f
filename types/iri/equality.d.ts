import { type URLRecord } from '../url/record.js';
/** Whether a record is the same address as one just parsed, however each is escaped. */
export declare function areEqual(a: URLRecord, b: URLRecord): boolean;
