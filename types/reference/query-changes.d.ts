import { type ComponentValue } from './component.js';
type Change = ComponentValue | Iterable<ComponentValue> | null | undefined;
/**
 * For each name, its new value or values, or null to remove it (undefined leaves it alone).
 * Or a function that is given each pair, decoded, and says whether to keep it.
 */
export type QueryChanges<Names extends PropertyKey = string> = {
    readonly [Name in Names]?: Change;
} | ReadonlyMap<string, Change> | URLSearchParams | ((name: string, value: string) => boolean);
export declare function valuesByName(changes: object): Map<string, ComponentValue[]>;
export {};
