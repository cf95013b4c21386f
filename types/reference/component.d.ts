/** What can be written into a reference. It is turned into text as in a template literal. */
export type ComponentValue = string | number | bigint | boolean | URL;
export declare function textOfValue(value: ComponentValue): string;
/**
 * As `encodeURIComponent`, but keeps the non-ASCII characters that an IRI keeps.
 *
 * @example
 * encodeComponent('50%/é'); // '50%25%2Fé'
 */
export declare function encodeComponent(text: ComponentValue): string;
/**
 * As `decodeURIComponent`, but leaves what is not the escape of a UTF-8 character.
 *
 * @example
 * decodeComponent('caf%C3%A9%2F%EA%'); // 'café/%EA%'
 */
export declare function decodeComponent(text: string): string;
