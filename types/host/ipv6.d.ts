import { Failure } from '../base/errors.js';
/** For a host that starts with `[`. https://url.spec.whatwg.org/#concept-ipv6-parser */
export declare function parseIPv6(host: string): string | Failure;
