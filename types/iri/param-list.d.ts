import { INSPECT, type Inspect } from './interop.js';
export type Pair = [name: string, value: string];
/** WebIDL's `USVString`. */
export declare function scalarValuesOf(value: unknown): string;
export declare class ParamList {
    #private;
    constructor(init?: unknown);
    /** It is static, so that it is no part of what users see on `searchParams`. */
    static reset(list: ParamList, search: string): void;
    get size(): number;
    append(name: string, value: string): void;
    delete(name: string, value?: string | undefined): void;
    get(name: string): string | null;
    getAll(name: string): string[];
    has(name: string, value?: string | undefined): boolean;
    /** It takes the place of the first pair with its name, and the others go. */
    set(name: string, value: string): void;
    sort(): void;
    forEach(callback: (value: string, name: string, list: this) => void, thisArg?: unknown): void;
    entries(): IterableIterator<Pair>;
    keys(): IterableIterator<string>;
    values(): IterableIterator<string>;
    [Symbol.iterator](): IterableIterator<Pair>;
    toString(): string;
    get [Symbol.toStringTag](): string;
    /** One that is inherited from the platform's list would refuse this object. */
    [INSPECT](_depth: unknown, options: unknown, inspect?: Inspect): string;
}
