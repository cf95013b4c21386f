// What the client said, in each kind of request. The kinds are told by shape, so that none of
// Node's modules or types is needed.

import { typeError } from '../base/errors.js';
import { hasAuthority, locate } from '../syntax/components.js';
import { textOfBytes } from './bytes.js';

/** What is read of a Fetch `Request`. */
export interface FetchRequest {
  readonly method?: string | undefined;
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

/** @internal What a request says of its own address. */
export interface Claims {
  scheme: string;
  /** Gives `Host` or `:authority`, or throws. It is not read where an origin replaces it. */
  readHost(): string | undefined;
  /** The scheme, and the host and port, of an absolute target. */
  named: { scheme: string; host: string } | undefined;
  /** With the query. It starts with a slash, so no part of it can join the host. */
  path: string;
}

/** The parser would drop these, or take them for the end of the userinfo or of the authority. */
const BEYOND_HOST_AND_PORT = /[\0- /\\?#@]/;

/** @internal */
export function claimsOf(request: IncomingRequest): Claims {
  return isFetchRequest(request) ? claimsOfFetch(request) : claimsOfNode(request);
}

function isFetchRequest(request: IncomingRequest): request is FetchRequest {
  return typeof request?.headers?.get === 'function' && typeof request.url === 'string';
}

function claimsOfFetch({ method, url, headers }: FetchRequest): Claims {
  // It is checked at once, as Deno pastes it into `url`, where `a.example/admin?` gives the path.
  const host = checkedHost(headers.get('host') ?? undefined);
  const { named, path } = readTarget(url);
  // The request for a WebSocket is one of HTTP.
  const scheme = webScheme(named?.scheme.replace(/^ws/, 'http')) ?? 'http';
  const isTunnel = method === 'CONNECT' && (named ? path === '/' : url[0] !== '/');
  if (isTunnel) return tunnelClaims(scheme, () => host, named?.host ?? url);
  // Deno alone shows the target `*` as this path.
  const isAsterisk = method === 'OPTIONS' && path === '/*' && 'Deno' in globalThis;
  return { scheme, readHost: () => host, named, path: isAsterisk ? '/' : path };
}

function claimsOfNode(request: NodeRequest): Claims {
  const target = request?.originalUrl ?? request?.url;
  const isTunnel = request?.method === 'CONNECT' && !target?.startsWith('/');
  if (typeof target !== 'string' && !isTunnel) {
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      'Expected a Fetch Request, or a request of node:http, node:http2 or Express',
    );
  }
  const scheme = schemeOf(request);
  const readHost = (): string | undefined =>
    checkedHost(request.headers?.[':authority'] ?? request.headers?.host);
  const text = textOfBytes(target ?? '');
  return isTunnel
    ? tunnelClaims(scheme, readHost, text)
    : { scheme, readHost, ...readTarget(text) };
}

/** `CONNECT` names a server and no resource, so its path is empty (RFC 9112 §3.3). */
function tunnelClaims(scheme: string, readHost: Claims['readHost'], target: string): Claims {
  return { scheme, readHost: () => readHost() ?? checkedHost(target), named: undefined, path: '/' };
}

function schemeOf({ headers, socket }: NodeRequest): string {
  const isEncrypted = (socket as { encrypted?: boolean } | null | undefined)?.encrypted;
  return webScheme(headers?.[':scheme']) ?? (isEncrypted ? 'https' : 'http');
}

/** A client can claim any scheme, `javascript` too. */
function webScheme(claimed: unknown): string | undefined {
  return typeof claimed === 'string' && /^https?$/i.test(claimed) ? claimed : undefined;
}

function readTarget(target: string): Pick<Claims, 'named' | 'path'> {
  if (target[0] === '/') return { named: undefined, path: target };
  // As the target of `CONNECT`, this names a server.
  if (target === '*') return { named: undefined, path: '/' };
  const offsets = locate(target);
  if (!hasAuthority(offsets)) return { named: undefined, path: `/${target}` };
  const { protocolEnd, hostStart, pathStart } = offsets;
  const rest = target.slice(pathStart);
  return {
    named: { scheme: target.slice(0, protocolEnd - 1), host: target.slice(hostStart, pathStart) },
    path: rest[0] === '/' ? rest : `/${rest}`,
  };
}

/** @internal */
export function checkedHost(host: unknown): string | undefined {
  if (host === undefined) return host;
  if (typeof host === 'string' && !BEYOND_HOST_AND_PORT.test(host)) return textOfBytes(host);
  return refuseHost('is more than a host and a port');
}

/** @internal */
export function refuseHost(problem: string): never {
  throw typeError(
    'ERR_INVALID_URL',
    `The Host or :authority of the request ${problem}: answer 400`,
  );
}
