import type { URLRecord } from '../parser/record.js';
import type { LiveQuery } from './live-query.js';
/** An own property: a `Proxy` does not pass `#private` state on, nor does deep equality see it. */
export declare const STATE: unique symbol;
/** Once `searchParams` has changed, the way to it that does not bring the state up to date. */
export declare const WATCHER: unique symbol;
export interface Stateful {
    [STATE]: URLRecord;
    [WATCHER]?: LiveQuery;
}
export declare function rememberedURIHref(url: URLRecord): string;
/** What is behind `searchParams`, once that has been read. */
export declare function liveQueryOf(url: URLRecord): LiveQuery | undefined;
export declare function remember(url: URLRecord, uriHref?: string, query?: LiveQuery): void;
/** `change` says whether it took, as outside strict mode a refused assignment throws nothing. */
export declare function unlessReadOnly(change: () => unknown): void;
