import { Failure } from '../checks/failure.js';
import { type URLRecord } from './record.js';
/** https://url.spec.whatwg.org/#api-url-parser */
export declare function parse(input: string, base?: string): URLRecord | Failure;
/** The same address, decoded as by `toIRI`. Its escapes may have taken it past the size limit. */
export declare function parseDecoded(url: URLRecord): URLRecord;
