import { Failure } from '../../base/errors.js';
import { type URLRecord } from '../record.js';
/** https://url.spec.whatwg.org/#api-url-parser */
export declare function parseURL(input: string, base?: string): URLRecord | Failure;
/** For an `href` that was written here, and that escapes may have taken past the size limit. */
export declare function reparse(href: string): URLRecord;
