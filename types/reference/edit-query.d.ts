import { type Reference } from '../checks/arguments.js';
import { type ComponentValue } from './component.js';
type Change = ComponentValue | readonly ComponentValue[] | null | undefined;
/**
 * For each name, its new value or values, or null to remove it (undefined leaves it alone).
 * Or a function that is given each pair, decoded, and says whether to keep it.
 */
export type QueryChanges<Names extends PropertyKey = string> = {
    readonly [Name in Names]?: Change;
} | ReadonlyMap<string, Change> | ((name: string, value: string) => boolean);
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
export {};
