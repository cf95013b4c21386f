/** Gives `undefined` on failure. The caller bounds the length, as Punycode and NFC are quadratic. */
export declare function toASCII(domain: string): string | undefined;
