/** What can be written into a reference. It is turned into text as in a template literal. */
export type ComponentValue = string | number | bigint | boolean | URL;
export interface EncodeComponentOptions {
    /** Whether all is escaped but ASCII letters, digits and `-._~`. Default: false. */
    strict?: boolean | undefined;
}
export declare function textOfValue(value: ComponentValue): string;
/** Gives an encoder for the values of one reference, which refuses once they pass its limit together. */
export declare function valueEncoder(space?: string): (value: ComponentValue) => string;
/**
 * As `encodeURIComponent`, but keeps the non-ASCII characters that an IRI keeps.
 *
 * @param options A number, which `list.map(encodeComponent)` passes, is ignored.
 * @example
 * encodeComponent('50%/é'); // '50%25%2Fé'
 * encodeComponent("l'é*", { strict: true }); // 'l%27%C3%A9%2A'
 */
export declare function encodeComponent(text: ComponentValue, options?: EncodeComponentOptions | number): string;
/**
 * As `decodeURIComponent`, but leaves what is not the escape of a UTF-8 character.
 *
 * @example
 * decodeComponent('caf%C3%A9%2F%EA%'); // 'café/%EA%'
 */
export declare function decodeComponent(text: string): string;
