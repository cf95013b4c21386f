import { type Reference } from '../base/arguments.js';
/**
 * As `toURI`, but for a server that expects its escapes in another encoding. The host is
 * written as `toURI` writes it, and escapes that are there already stay, but for an `IRI`'s
 * UTF-8 escapes of what cannot be seen.
 *
 * @throws {TypeError} for a character that the encoding lacks.
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * toLegacyURI('/s?q=日本', 'euc-jp'); // '/s?q=%C6%FC%CB%DC'
 */
export declare function toLegacyURI(reference: Reference, encoding: string): string;
