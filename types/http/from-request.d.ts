import { type Reference } from '../base/arguments.js';
import { IRI } from '../index.js';
import { type IncomingRequest } from './request.js';
/**
 * The address of a request, decoded as by `IRI.fromURI`. The target is a path and never a
 * reference, so `//a/b` stays on this host. `X-Forwarded-*` is never read.
 *
 * @param origin Replaces the scheme, the host and the port, which the client could else choose.
 * @throws {TypeError} where there is no `origin`, and the request names no host, a bad one or two.
 * @example
 * const request = new Request('http://localhost:3000//%E6%9D%B1%E4%BA%AC');
 * fromRequest(request, 'https://a.example').href; // 'https://a.example//東京'
 */
export declare function fromRequest(request: IncomingRequest, origin?: Reference): IRI;
