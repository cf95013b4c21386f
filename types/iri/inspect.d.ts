/** The key of the method that `console.log` calls on Node, Bun and Deno. */
export declare const INSPECT: unique symbol;
export type Inspect = (value: object, options: object) => string;
/** The components that are shown, as those runtimes do for a `URL`. */
export declare const SHOWN: readonly ["href", "uriHref", "origin", "protocol", "username", "password", "host", "hostname", "port", "pathname", "search", "searchParams", "hash"];
