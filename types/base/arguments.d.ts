/** An IRI reference or a URI reference, absolute or relative. An `IRI` satisfies this type. */
export type Reference = string | URL;
export declare const NOT_TEXT = "Expected a string, a URL or an IRI";
export declare function isIRI(value: unknown): value is URL;
/** Whether `value` is a `URL` or an `IRI`. A shim of `URL` may have no tag. */
export declare function isAddress(value: unknown): value is URL;
/** The text of a reference, or `undefined` for anything else. */
export declare function textOrUndefined(value: unknown): string | undefined;
/** The text of a reference, of whatever length. */
export declare function uncheckedTextOf(reference: Reference): string;
/** The text of a reference that is within the size limit. */
export declare function textOf(reference: Reference): string;
/** Turns any value into a string, as `URL` does with its arguments. */
export declare function stringOf(value: unknown): string;
/** As `stringOf`, but a `URL` or an `IRI` gives its `href`, whatever its `toString` says. */
export declare function hrefOrString(value: unknown): string;
export declare function requireArguments(needed: number, given: number): void;
