import { type URLRecord } from '../url/record.js';
import { type ParamsObserver } from './live-params.js';
import { type QueryObject, type Stateful } from './state.js';
/** Keeps an IRI and its `searchParams` in step. A run of changes is written once, when read. */
export declare class LiveQuery implements QueryObject, ParamsObserver {
    #private;
    readonly params: URLSearchParams;
    constructor(iri: Stateful);
    prepareReset(url: URLRecord): () => void;
    willAppend(name: string, value: string): void;
    willSet(name: string, value: string): void;
    willDelete(name: string, value: string | undefined): void;
    willSort(): void;
}
