import type { Change } from './change.js';
/** The same edits, but that those after the host escape their characters. */
export declare function escapingAfterHost(text: string, removals: Change[], baseScheme: string | undefined): Change[];
