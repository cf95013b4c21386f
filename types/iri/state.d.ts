import type { URLRecord } from '../url/record.js';
import { type Setter } from '../url/setters.js';
export declare const RECORD: unique symbol;
export declare const MEMO: unique symbol;
export interface Stateful {
    [RECORD]: URLRecord;
    [MEMO]: Memo;
}
/** What stands behind `searchParams`, as the state sees it. */
export interface QueryObject {
    readonly params: URLSearchParams;
    /** Checks the query of a new record, and gives what then makes the list follow it. */
    prepareReset(url: URLRecord): () => void;
}
/** What an IRI remembers, which is no part of its address. All is private, so any two are deeply equal. */
export declare class Memo {
    #private;
    uriHrefOf(url: URLRecord): string;
    /** https://url.spec.whatwg.org/#concept-url-query-object */
    get query(): QueryObject | undefined;
    set query(query: QueryObject);
}
/** Most IRIs never need a memo, and share this one, which stays empty. */
export declare const NO_MEMO: Memo;
export declare function memoOf(iri: Stateful): Memo;
export declare function rememberedURIHref(iri: Stateful): string;
/** With `hasNewQuery`, `searchParams` follows. */
export declare function store(iri: Stateful, url: URLRecord, hasNewQuery: boolean): void;
/** A value that would take `href` past the size limit is ignored, as any bad value is. */
export declare function change(iri: Stateful, setter: Setter, value: unknown): void;
export declare function readOnly(): TypeError;
