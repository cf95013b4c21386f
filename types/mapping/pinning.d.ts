import { type Components } from '../syntax/components.js';
/** Rewrites a reference so that escaping it gives no other host, and no other body. */
export declare function pinned(text: string): string;
/** Rewrites a reference so that escaping it gives no other host. */
export declare function withPinnedHost(text: string): string;
/**
 * Where in raw text the authority ends that a browser may find, if it may find one. That of a
 * `blob:` URL is the authority of the URL in its path, which gives the origin.
 */
export declare function browserAuthorityEnd(text: string): number | undefined;
/** Cuts the `path` of a text after whatever a browser may take for the authority. */
export declare function splitPathAfterAuthority(text: string, path: string): [authority: string, rest: string];
/** Whether a browser may find a host in what is a path, even once that is escaped: `https:/a`, `///a`. */
export declare function hasHostInPath({ scheme, host }: Components): boolean;
export declare function isDataURL(text: string): boolean;
/**
 * Splits a `data:` URL before its body, without the white space that a browser drops. The body is
 * percent-decoded and the head is not, so an escape there changes the media type, or hides the
 * `base64`. For that reason the head loses the quotes that it can do without.
 * https://fetch.spec.whatwg.org/#data-url-processor
 */
export declare function splitDataURL(url: string): [head: string, rest: string];
