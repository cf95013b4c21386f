/** `'rfc3987'` is for IRIs, `'rfc3986'` for URIs, and `'draft-08'` the IRI draft of 2001. */
export type Grammar = 'rfc3987' | 'rfc3986' | 'draft-08';
export type TextPart = 'userinfo' | 'host' | 'path' | 'query' | 'fragment';
export interface Rules {
    /** Each finds the characters that its part may not have, and each `%` that starts no escape. */
    faults: Record<TextPart, RegExp>;
    /** What may stand between the brackets of a host. */
    isIPLiteral: (address: string) => boolean;
    /** Takes, in one pass, most valid references of ordinary length, and no invalid one. */
    ordinary: RegExp;
}
export declare function rulesOf(grammar: Grammar): Rules;
