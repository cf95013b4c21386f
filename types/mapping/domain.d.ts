/**
 * The ASCII form of a domain, as in `uriHostname`. Anything but a bare, valid domain gives the
 * empty string: one with a port, a path or an escape does, and so does an IP address.
 *
 * @throws where the domain needs IDNA and the engine has none.
 * @example
 * domainToASCII('BÜCHER.example'); // 'xn--bcher-kva.example'
 * domainToASCII('a.example/x'); // ''
 */
export declare function domainToASCII(domain: string): string;
/**
 * The Unicode form of a domain, or the empty string where `domainToASCII` gives that. Punycode
 * that would not convert back stays as it is. The result may look like another domain.
 *
 * @throws where the domain needs IDNA and the engine has none.
 * @example
 * domainToUnicode('XN--BCHER-KVA.example'); // 'bücher.example'
 */
export declare function domainToUnicode(domain: string): string;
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
