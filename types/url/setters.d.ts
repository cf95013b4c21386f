import { type URLRecord } from './record.js';
/** Gives a new record, or the same one for a value that is to be ignored. */
export type Setter = (url: URLRecord, value: string) => URLRecord;
export declare const setProtocol: Setter;
export declare const setUsername: Setter;
export declare const setPassword: Setter;
export declare const setHost: Setter;
export declare const setHostname: Setter;
/** It reads the digits at the start, and ignores the rest. */
export declare const setPort: Setter;
export declare const setPathname: Setter;
export declare const setSearch: Setter;
export declare const setHash: Setter;
