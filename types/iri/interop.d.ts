import { type URLRecord } from '../url/record.js';
export declare function addGuard(iri: object): void;
/**
 * Node's `url.format` joins the components of what is no `URL`, and asks `slashes` whether to write
 * a `//`. That is the one chance to stop it where it would give another address.
 */
export declare function slashesOf(url: URLRecord): boolean;
/** The members of a `URL` are enumerable, and `for…in` is how some tools compare and copy one. */
export declare function makeEnumerable(prototype: object, names: readonly string[]): void;
/** The key of the method that `console.log` calls on Node, Bun and Deno. */
export declare const INSPECT: unique symbol;
export type Inspect = (value: unknown, options: unknown) => string;
/** What an inspect method gives. A test library may call it with no `inspect` of its own. */
export declare function describeObject(name: string, content: object, options: unknown, inspect: Inspect | undefined): string;
