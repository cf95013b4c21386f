import { uncheckedTextOf, type Reference } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { IRI } from '../index.js';
import { checkedHost, claimsOf, refuseHost, type Claims, type IncomingRequest } from './request.js';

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
export function fromRequest(request: IncomingRequest, origin?: Reference): IRI {
  const claims = claimsOf(request);
  return IRI.fromURI((origin === undefined ? claimedRootOf(claims) : rootOf(origin)) + claims.path);
}

function claimedRootOf({ scheme, readHost, named }: Claims): string {
  // With no `Host`, the target names the host (RFC 9112 §3.2.2).
  const host = readHost() ?? checkedHost(named?.host);
  if (!host) refuseHost('is missing, and fromRequest was given no origin');
  // Servers differ on which of the two counts, so a proxy in front may have checked the other.
  if (named && !isSameHost(named.scheme, named.host, host))
    refuseHost('is not that of its target, and fromRequest was given no origin');
  return `${scheme}://${host}`;
}

function isSameHost(scheme: string, a: string, b: string): boolean {
  const hostOf = (host: string): string => IRI.parse(`${scheme}://${host}`)?.uriHost ?? host;
  return a === b || hostOf(a) === hostOf(b);
}

function rootOf(origin: Reference): string {
  // Not `ERR_INVALID_URL`, which a server takes for the client's fault.
  const iri = IRI.parse(uncheckedTextOf(origin));
  if (!iri?.host) {
    throw typeError(
      'ERR_INVALID_ARG_VALUE',
      'The origin must have a scheme and a host, as "https://a.example" has',
    );
  }
  return `${iri.protocol}//${iri.host}`;
}
