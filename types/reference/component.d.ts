/** What can be written into a reference. It is turned into text as in a template literal. */
export type Value = string | number | bigint | boolean | URL;
export declare function textOfValue(value: Value): string;
/**
 * As `encodeURIComponent`, but keeps the non-ASCII characters that an IRI keeps.
 *
 * @example
 * encodeComponent('50%/é'); // '50%25%2Fé'
 */
export declare function encodeComponent(text: Value): string;
/**
 * As `decodeURIComponent`, but leaves what is not the escape of a UTF-8 character.
 *
 * @example
 * decodeComponent('caf%C3%A9%2F%EA%'); // 'café/%EA%'
 */
export declare function decodeComponent(text: string): string;
