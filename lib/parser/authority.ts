// The Standard's authority, host and port states.

import { indexOrEnd } from '../syntax/delimiters.js';
import { defaultPort, isSpecial } from '../syntax/schemes.js';
import { escapeUserinfo } from './encode-sets.js';
import { fail, failed, type Failure } from './failure.js';
import { parseHost } from './host.js';

/** Parses what stands between `//` and the path, for any scheme but `file`. */
export function parseAuthority(input: string, scheme: string): string | Failure {
  const special = isSpecial(scheme);
  const hostStart = input.includes('@') ? input.lastIndexOf('@') + 1 : 0;
  const hostEnd = findHostEnd(input, hostStart);
  if (hostStart === hostEnd && (special || input !== '')) {
    return fail('host-missing', 'the host is missing');
  }

  const host = parseHost(input.slice(hostStart, hostEnd), special);
  if (failed(host)) return host;
  const port = parsePort(input.slice(hostEnd + 1), scheme);
  if (failed(port)) return port;
  if (hostStart === 0) return host + port;

  const usernameEnd = indexOrEnd(input, ':', 0, hostStart - 1);
  const username = escapeUserinfo(input.slice(0, usernameEnd));
  const password = escapeUserinfo(input.slice(usernameEnd + 1, hostStart - 1));
  return serializeCredentials(username, password) + host + port;
}

/** The index of the first colon outside brackets, or the length of the input. */
export function findHostEnd(input: string, start: number): number {
  if (!input.includes(':')) return input.length;
  let insideBrackets = false;
  for (let index = start; index < input.length; index++) {
    const character = input[index];
    if (character === ':' && !insideBrackets) return index;
    if (character === '[' || character === ']') insideBrackets = character === '[';
  }
  return input.length;
}

/** Gives the port with its colon, or nothing for an empty or a default port. */
export function parsePort(input: string, scheme: string): string | Failure {
  if (input === '') return '';
  if (/\D/.test(input)) return fail('port-invalid', 'the port is not a number');
  const port = Number(input);
  if (port > 65535) return fail('port-out-of-range', 'the port is above 65535');
  return `${port}` === defaultPort(scheme) ? '' : `:${port}`;
}

export function serializeCredentials(username: string, password: string): string {
  if (password !== '') return `${username}:${password}@`;
  return username && `${username}@`;
}
