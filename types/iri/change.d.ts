import type { URLRecord } from '../parser/record.js';
import { type Setter } from '../parser/setters.js';
import { type Stateful } from './state.js';
/** With `hasNewQuery`, `searchParams` follows. */
export declare function store(iri: Stateful, url: URLRecord, hasNewQuery: boolean): void;
/** A value that would take `href` past the size limit is ignored, as any bad value is. */
export declare function change(iri: Stateful, setter: Setter, value: unknown): void;
