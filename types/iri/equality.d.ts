import { type URLRecord } from '../parser/record.js';
/** Whether two records are the same address, however each is escaped. */
export declare function areEqual(a: URLRecord, b: URLRecord): boolean;
