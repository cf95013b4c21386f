import { type Reference } from '../base/arguments.js';
import { type QueryChanges } from './query-changes.js';
export interface EditQueryOptions {
    /** How a space is written in what is changed. Default: `'%20'`. */
    space?: '%20' | '+' | undefined;
}
/**
 * Changes some pairs of the query. The others stay byte for byte, in their order.
 *
 * @example
 * editQuery('/s?q=%C6%FC&x=1', { x: null, tag: ['é', 'a b'] }); // '/s?q=%C6%FC&tag=é&tag=a%20b'
 * editQuery('/s?utm_source=a&q=1', (name) => !name.startsWith('utm_')); // '/s?q=1'
 */
export declare function editQuery<Names extends PropertyKey>(reference: Reference, changes: QueryChanges<Names>, options?: EditQueryOptions): string;
