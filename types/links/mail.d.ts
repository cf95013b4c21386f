export declare const MAILTO = "mailto:";
/** The text of the IRI, or `undefined` if the address is not valid. */
export declare function mailtoOf(local: string, domain: string, hasScheme: boolean): string | undefined;
