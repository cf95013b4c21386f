import { type Reference } from '../base/arguments.js';
export interface ToURIOptions {
    /** Whether the non-ASCII host of a special scheme becomes Punycode, not escapes. Default: true. */
    idna?: boolean | undefined;
    /**
     * Whether a stray `%` and each delimiter that is out of place are escaped too, which gives valid
     * RFC 3986 if the port and the IP literal are valid. Default: false.
     */
    strict?: boolean | undefined;
}
/**
 * Maps an IRI reference to a URI reference (draft §2.3, part II).
 * Escapes are left alone, so mapping twice changes nothing. A browser finds no other host in the
 * result, and no other body in a `data:` URL.
 *
 * @example
 * toURI('/Dürst%20x'); // '/D%C3%BCrst%20x'
 * toURI('https://例え.jp/'); // 'https://xn--r8jz45g.jp/'
 */
export declare function toURI(reference: Reference, options?: ToURIOptions): string;
