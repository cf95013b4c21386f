/** An IRI reference or a URI reference, absolute or relative. An `IRI` satisfies this type. */
export type Reference = string | URL;
/** In UTF-16 units. Escaped, which can take nine for one, this still fits in a string. */
export declare const MAX_LENGTH: number;
export declare const TOO_LONG = "the input is longer than the limit of 32 Mi UTF-16 units";
export declare const NOT_TEXT = "Expected a string, a URL or an IRI";
/** The text of a reference, or `undefined` for anything else that a caller without types passes. */
export declare function textOrUndefined(value: unknown): string | undefined;
/** The text of a reference, of whatever length. */
export declare function uncheckedTextOf(reference: Reference): string;
/** The text of a reference that is within the size limit. */
export declare function textOf(reference: Reference): string;
export declare function withinLimit(text: string): string;
