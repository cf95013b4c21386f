type HostMapping = (scheme: string | undefined, host: string) => string;
/** The Punycode of a domain with non-ASCII text. Any other host stays as it is. */
export declare const punycodeHost: HostMapping;
/** The host as `toURI` writes it. One that is ASCII, escapes and all, is no domain to convert. */
export declare function uriHost(scheme: string | undefined, host: string): string;
/** The Unicode form of a domain in Punycode, where that converts back. Any other host stays. */
export declare const unicodeHost: HostMapping;
export declare function withHost(reference: string, mapping: HostMapping): string;
export declare function withUnicodeHost(reference: string): string;
export {};
