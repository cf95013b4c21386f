import { type Reference } from '../base/arguments.js';
/**
 * Reads the escapes of each component in the first encoding that fits all of it. An encoding
 * fits where `toLegacyURI` gives the same bytes back and `toIRI` would show the characters.
 * A non-ASCII space keeps its bytes, and a component that none fits stays as it is. Nothing
 * after UTF-8 in the list is tried on a component that is valid UTF-8.
 *
 * The result names another URI, as an IRI's characters stand for UTF-8. `toLegacyURI` is the
 * way back.
 *
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * fromLegacyURI('/%93%FA%96%7B', 'shift_jis'); // '/日本'
 * fromLegacyURI('/f%EAte', ['utf-8', 'windows-1252']); // '/fête'
 */
export declare function fromLegacyURI(reference: Reference, encodings: string | readonly string[]): string;
