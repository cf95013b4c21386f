import { type URLRecord } from '../parser/record.js';
import { type ParamsObserver } from './live-params.js';
import { type Stateful } from './state.js';
/** Keeps an IRI and its `searchParams` in step. A run of changes is written once, when read. */
export declare class LiveQuery implements ParamsObserver {
    #private;
    readonly params: URLSearchParams;
    constructor(iri: Stateful);
    /** Replaces the list, for a query that was set on the IRI. */
    reset(search: string): void;
    willAdd(method: 'append' | 'set', name: string, value: string): void;
    willDelete(name: string, value: string | undefined): void;
    willSort(): void;
}
export declare function queryOf(iri: Stateful): LiveQuery;
/** A list gets only escaped text, as Node 20's misreads raw non-ASCII text next to a `%`. */
export declare function checkedSearchOf(url: URLRecord): string;
