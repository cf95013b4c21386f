// What the client said, in each kind of request. The kinds are told by shape, so that none of
// Node's modules or types is needed.

import { typeError } from '../checks/errors.js';
import { textOfBytes } from './bytes.js';

/** What is read of a Fetch `Request`. */
export interface FetchRequest {
  readonly url: string;
  readonly headers: { get(name: string): string | null };
}

/** What is read of a request of `node:http`, `node:https`, `node:http2` or Express. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  /** Express cuts the mount path off `url`, and keeps the whole target here. */
  readonly originalUrl?: string | undefined;
  readonly headers: { readonly [name: string]: string | readonly string[] | undefined };
  readonly socket?: object | null | undefined;
}

export type IncomingRequest = FetchRequest | NodeRequest;

/** The parser would drop these, or take them for the end of the userinfo or of the authority. */
const BEYOND_HOST_AND_PORT = /[\0- /\\?#@]/;

export function isFetchRequest(request: IncomingRequest): request is FetchRequest {
  return typeof request?.headers?.get === 'function' && typeof request.url === 'string';
}

export function targetOf(request: NodeRequest): string {
  const target = request?.originalUrl ?? request?.url;
  const isTunnel = request?.method === 'CONNECT' && !target?.startsWith('/');
  // These two name a server and no resource, so their path is empty (RFC 9112 §3.3).
  if (target === '*' || isTunnel) return '/';
  if (typeof target !== 'string') {
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      'Expected a Fetch Request, or a request of node:http, node:http2 or Express',
    );
  }
  return textOfBytes(target);
}

/** The scheme of the connection, and the host and port that the client asked for. */
export function claimedOriginOf({ headers, socket }: NodeRequest): string {
  const host = headers?.[':authority'] ?? headers?.host;
  if (!host) refuseHost('is missing');
  if (typeof host !== 'string' || BEYOND_HOST_AND_PORT.test(host))
    refuseHost('is more than a host and a port');
  const isEncrypted = (socket as { encrypted?: boolean } | null | undefined)?.encrypted;
  return `${isEncrypted ? 'https' : 'http'}://${textOfBytes(host)}`;
}

function refuseHost(problem: string): never {
  throw typeError(
    'ERR_INVALID_URL',
    `The Host or :authority of the request ${problem}: answer 400, or give fromRequest an origin`,
  );
}
