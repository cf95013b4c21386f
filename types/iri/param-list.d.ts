import { type Pair } from './pairs.js';
export declare function scalarValuesOf(value: unknown): string;
export declare class ParamList {
    #private;
    constructor(search?: string);
    /** It is static, so that it is no part of what users see on `searchParams`. */
    static reset(list: ParamList, search: string): void;
    get size(): number;
    append(name: string, value: string): void;
    delete(name: string, value?: string): void;
    get(name: string): string | null;
    getAll(name: string): string[];
    has(name: string, value?: string | undefined): boolean;
    set(name: string, value: string): void;
    sort(): void;
    forEach(callback: (value: string, name: string, list: this) => void, thisArg?: unknown): void;
    /** By index, as the list may be changed on the way. */
    entries(): Generator<Pair, void>;
    keys(): Generator<string, void>;
    values(): Generator<string, void>;
    [Symbol.iterator](): Generator<Pair, void>;
    toString(): string;
    get [Symbol.toStringTag](): string;
}
