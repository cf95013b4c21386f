import { type ComponentValue } from './component.js';
/**
 * Builds a reference, escaping each value for the component where it lands. The structure comes
 * from the literal text alone, and from a `URL` or an `IRI` at the very start.
 *
 * @throws {TypeError} for null and undefined, and where no escape can keep a value in its place.
 * @example
 * iriTemplate`/wiki/${'AC/DC'}?q=${'é&x'}`; // '/wiki/AC%2FDC?q=é%26x'
 */
export declare function iriTemplate(strings: TemplateStringsArray, ...values: ComponentValue[]): string;
