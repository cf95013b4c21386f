import { type Reference } from '../base/arguments.js';
export interface NormalizeOptions {
    /** Whether the fragment is kept. Default: true. */
    fragment?: boolean | undefined;
    /**
     * Gives a key for finding duplicates, never for fetching: it also applies NFC, reads `+` in a web
     * query as a space, and decodes the escapes of `!$'()*,;:@[]` after the host. Default: false.
     */
    loose?: boolean | undefined;
}
/**
 * One key for all spellings of an address (RFC 3986 §6.2.2 and §6.2.3), as a readable IRI.
 * Unless it is `loose`, Unicode is not normalized, as that would name another resource.
 *
 * @example
 * normalize('HTTP://A.example:80/a/../%7Ecaf%c3%a9'); // 'http://a.example/~café'
 */
export declare function normalize(reference: Reference, options?: NormalizeOptions): string;
/**
 * Whether two references normalize alike (draft §3.3).
 *
 * @example
 * equals('/書籍', '/%E6%9B%B8%E7%B1%8D'); // true
 * equals('?q=a+b', '?q=a%20b', { loose: true }); // true
 */
export declare function equals(a: Reference, b: Reference, options?: NormalizeOptions): boolean;
