/** IANA's list in lower case, both in Unicode and in Punycode. */
export declare const TOP_LEVEL_DOMAINS: Set<string>;
