import { uncheckedTextOf, type Reference } from '../checks/arguments.js';
import { typeError } from '../checks/errors.js';
import { IRI } from '../index.js';
import { hasAuthority, locate } from '../syntax/offsets.js';
import { claimedOriginOf, isFetchRequest, targetOf, type IncomingRequest } from './request.js';

/**
 * The address of a request, decoded as by `IRI.fromURI`. The target is a path and never a
 * reference, so `//a/b` stays on this host. `X-Forwarded-*` is never read.
 *
 * @param origin Replaces the scheme, the host and the port, which the client could else choose.
 * @throws {TypeError} where there is no `origin`, and `Host` is missing or is no host and port.
 * @example
 * const request = new Request('http://localhost:3000//%E6%9D%B1%E4%BA%AC');
 * fromRequest(request, 'https://a.example').href; // 'https://a.example//東京'
 */
export function fromRequest(request: IncomingRequest, origin?: Reference): IRI {
  if (isFetchRequest(request)) {
    return IRI.fromURI(origin === undefined ? request.url : rootOf(origin) + fromPath(request.url));
  }
  const target = fromPath(targetOf(request));
  return IRI.fromURI((origin === undefined ? claimedOriginOf(request) : rootOf(origin)) + target);
}

/** A target from its path on. It starts with a slash, so no part of it can join the host. */
function fromPath(target: string): string {
  if (target[0] === '/') return target;
  const offsets = locate(target);
  const rest = hasAuthority(offsets) ? target.slice(offsets.pathStart) : target;
  return rest[0] === '/' ? rest : `/${rest}`;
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
