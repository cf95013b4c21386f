import { type Reference } from '../base/arguments.js';
import { IRI } from '../index.js';
/**
 * The address in a `Location` header or the like. Raw bytes, each of which comes as one Latin-1
 * unit, become text if they are UTF-8 and escapes if not, so `uriHref` asks for what was sent.
 *
 * @param base The address that was requested.
 * @throws {TypeError} where the header is missing, or `new IRI` would throw.
 * @example
 * fromHeader('/f\xC3\xAAte', 'https://a.example/').href; // 'https://a.example/fête'
 * fromHeader('/f\xEAte', 'https://a.example/').href; // 'https://a.example/f%EAte'
 */
export declare function fromHeader(value: string, base?: Reference): IRI;
