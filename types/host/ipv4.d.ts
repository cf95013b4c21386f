import { Failure } from '../base/errors.js';
/** https://url.spec.whatwg.org/#ends-in-a-number-checker */
export declare function endsInANumber(domain: string): boolean;
/** Parses and serializes a domain in lower case. https://url.spec.whatwg.org/#concept-ipv4-parser */
export declare function parseIPv4(domain: string): string | Failure;
