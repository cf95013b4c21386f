import { type Reference } from '../base/arguments.js';
import { IRI } from '../index.js';
/**
 * A link in a document of the given encoding, as a browser resolves it. The query is escaped in
 * that encoding, and the rest stays readable. UTF-16 and `replacement` mean UTF-8.
 * https://url.spec.whatwg.org/#query-state
 *
 * @param reference The value of the attribute, with its character references decoded.
 * @param base The address of the document, or that of its `<base>`.
 * @throws {InvalidIRIError} where `new IRI` would, and for a query of over 2 Mi units to encode.
 * @throws {RangeError} for an unknown label.
 * @example
 * const link = fromDocument('/Grüße?q=Größe', 'https://a.example/', 'windows-1252');
 * link.href; // 'https://a.example/Grüße?q=Gr%F6%DFe'
 * link.uriHref; // 'https://a.example/Gr%C3%BC%C3%9Fe?q=Gr%F6%DFe'
 */
export declare function fromDocument(reference: Reference, base: Reference | undefined, encoding: string): IRI;
