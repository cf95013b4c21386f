import { type Reference } from '../base/arguments.js';
export interface ToIRIOptions {
    /** Whether the Punycode host of a special scheme is decoded. Default: true. */
    idna?: boolean | undefined;
}
/**
 * Converts a URI reference to an IRI reference for the same resource (draft §2.4).
 * Escapes stay where they stand for ASCII, for bytes that are not UTF-8, or for a character
 * that could not be seen or would not survive NFC.
 *
 * @example
 * toIRI('/th%C3%A9%20vert'); // '/thé%20vert'
 * toIRI('https://xn--r8jz45g.jp/'); // 'https://例え.jp/'
 */
export declare function toIRI(reference: Reference, options?: ToIRIOptions): string;
/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export declare function decodeReadable(text: string): string;
/** For text with no escape to decode: escapes what `decodeReadable` would have left escaped. */
export declare function escapeUnreadable(text: string): string;
