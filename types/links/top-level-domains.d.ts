/** Whether IANA lists the label, which may be in any letter case, or in Punycode. */
export declare function isTopLevelDomain(label: string): boolean;
