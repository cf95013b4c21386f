/** The Standard's domain parser. Gives `undefined` on failure. */
export declare function asciiDomain(domain: string): string | undefined;
/**
 * The Unicode form of a lower-case ASCII domain, where that converts back to it; else the
 * domain itself. `source` is text that is known to convert to it, which saves the check.
 */
export declare function unicodeDomain(ascii: string, source?: string): string;
/** Whether a domain is valid and is its own Unicode form, so that its Punycode cannot fail. */
export declare function isStableDomain(domain: string): boolean;
