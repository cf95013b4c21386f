import { Failure } from '../base/errors.js';
/**
 * Parses and serializes a host, but a domain that was typed in Unicode stays so.
 * https://url.spec.whatwg.org/#concept-host-parser
 */
export declare function parseHost(input: string, isSpecial: boolean): string | Failure;
export declare function parseDomain(input: string): string | Failure;
