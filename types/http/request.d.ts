/** What is read of a Fetch `Request`. */
export interface FetchRequest {
    readonly method?: string | undefined;
    readonly url: string;
    readonly headers: {
        get(name: string): string | null;
    };
}
/** What is read of a request of `node:http`, `node:https`, `node:http2` or Express. */
export interface NodeRequest {
    readonly method?: string | undefined;
    readonly url?: string | undefined;
    /** Express cuts the mount path off `url`, and keeps the whole target here. */
    readonly originalUrl?: string | undefined;
    readonly headers: {
        readonly [name: string]: string | readonly string[] | undefined;
    };
    readonly socket?: object | null | undefined;
}
export type IncomingRequest = FetchRequest | NodeRequest;
