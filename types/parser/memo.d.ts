/**
 * What is remembered beside a record, and is no part of the address. It is all private, so any two
 * are deeply equal. The record has no private fields of its own, as they are slow to make.
 */
export declare class Memo {
    #private;
    constructor(uriHref: string | undefined, queryObject: object | undefined);
    uriHref(): string | undefined;
    /** https://url.spec.whatwg.org/#concept-url-query-object */
    queryObject(): object | undefined;
}
export declare const NO_MEMO: Memo;
