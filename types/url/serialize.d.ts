import { type URLRecord } from './record.js';
/** A domain is kept in Unicode only where IDNA would not change it, so Punycode is enough. */
export declare function uriHostnameOf(url: URLRecord): string;
export declare function uriHostOf(url: URLRecord): string;
/** https://url.spec.whatwg.org/#concept-url-serializer */
export declare function uriHrefOf(url: URLRecord): string;
/** https://url.spec.whatwg.org/#concept-url-origin */
export declare function originOf(url: URLRecord): string;
