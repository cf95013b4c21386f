/** https://url.spec.whatwg.org/#special-scheme */
export interface SpecialScheme {
    /** In lower case, with its colon. */
    readonly protocol: string;
    readonly defaultPort: number | undefined;
}
export declare const HTTP: SpecialScheme;
export declare const HTTPS: SpecialScheme;
export declare const FILE: SpecialScheme;
/** The special scheme with this name, in any letter case, if there is one. */
export declare function specialScheme(name: string | undefined): SpecialScheme | undefined;
/** The same, for a name in lower case with its colon. */
export declare function specialSchemeOf(protocol: string): SpecialScheme | undefined;
export declare function isSpecial(name: string | undefined): boolean;
/** The length of the scheme that `text` starts with, its colon included. It may be empty. */
export declare function protocolLength(text: string): number;
export declare function startsWithScheme(text: string): boolean;
export declare function isSchemeName(name: string): boolean;
