/** For a domain that IDNA would leave as it is. */
export declare function encodeLabels(domain: string): string;
/** For an ASCII domain in lower case. Gives `undefined` for malformed Punycode. */
export declare function decodeLabels(domain: string): string | undefined;
/** §6.3. Each delta says which character to insert next, and where. */
export declare function encodeLabel(label: string): string;
