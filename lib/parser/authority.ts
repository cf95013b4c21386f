// The Standard's authority and port states.

import { indexOrEnd } from '../syntax/components.js';
import { defaultPort } from '../syntax/schemes.js';
import { escapeUserinfo } from './encode-sets.js';
import { fail, type Failure } from './failure.js';

export function splitUserinfo(userinfo = ''): [username: string, password: string] {
  const colon = indexOrEnd(userinfo, ':');
  return [userinfo.slice(0, colon), userinfo.slice(colon + 1)];
}

/** Escapes and joins credentials. Empty ones are absent. */
export function toUserinfo(username: string, password: string): string | undefined {
  return escapeUserinfo(username) + (password && `:${escapeUserinfo(password)}`) || undefined;
}

/** An empty or a default port is absent. */
export function parsePort(input: string | undefined, scheme: string): string | undefined | Failure {
  if (!input) return undefined;
  if (/\D/.test(input)) return fail('port-invalid', 'the port is not a number');
  if (+input > 65535) return fail('port-out-of-range', 'the port is above 65535');
  const port = `${+input}`;
  return port === defaultPort(scheme) ? undefined : port;
}
