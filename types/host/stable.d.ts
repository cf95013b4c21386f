/** Whether a domain is valid and is its own Unicode form, so that its Punycode cannot fail. */
export declare function isStableDomain(domain: string): boolean;
