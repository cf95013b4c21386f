import { type Offsets } from '../syntax/components.js';
import type { SpecialScheme } from '../syntax/schemes.js';
/**
 * The Standard's URL record, kept serialized: a component is a slice of `href`.
 *
 *     https://user:pass@例え.jp:8080/path?query#fragment
 *           |           |     |    |    |     `- queryEnd
 *           |           |     |    |    `- pathEnd
 *           |           |     |    `- pathStart
 *           |           |     `- hostEnd
 *           |           `- hostStart
 *           `- protocolEnd
 *
 * All else follows from `href`: the offsets are those that the generic syntax finds in it.
 */
export interface URLRecord extends Readonly<Offsets> {
    readonly href: string;
    /** The scheme, if it is a special one. */
    readonly special: SpecialScheme | undefined;
}
export declare function recordOf(href: string, special: SpecialScheme | undefined, offsets: Offsets): URLRecord;
/** Written before a path that starts with `//` and has no host, or it would be read as one. */
export declare const HOSTLESS_PREFIX = "/.";
export declare function protocolOf({ special, href, protocolEnd }: URLRecord): string;
/** Where the credentials start, or would. */
export declare function authorityStart(url: URLRecord): number;
export declare function credentialsOf(url: URLRecord): [username: string, password: string];
export declare function hasCredentials(url: URLRecord): boolean;
export declare function hostnameOf(url: URLRecord): string;
export declare function portOf(url: URLRecord): string;
/** Where the path itself starts, after any `HOSTLESS_PREFIX`. */
export declare function pathnameStart(url: URLRecord): number;
export declare function pathnameOf(url: URLRecord): string;
/** With its `?`, unless that is all of it. */
export declare function searchOf({ href, pathEnd, queryEnd }: URLRecord): string;
/** With its `#`, unless that is all of it. */
export declare function hashOf({ href, queryEnd }: URLRecord): string;
/** https://url.spec.whatwg.org/#url-opaque-path */
export declare function hasOpaquePath(url: URLRecord): boolean;
