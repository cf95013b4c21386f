// What a request asks for, or the status that refuses it (RFC 9112).

import { METHODS } from 'node:http';
import { escapeByte, escapeHighBytes } from './bytes.mjs';
import { isAllowedHost, isValidHost } from './host.mjs';

/**
 * @typedef {object} Head
 * @property {string} method
 * @property {string} target Bytes, one to a character.
 * @property {string} version
 * @property {NodeJS.Dict<string[]>} fields By their names in lower case.
 */

// A request may name the host in its target, as to a proxy.
const ABSOLUTE_FORM = /^http:\/\/([^/?]*)\/?/i;
const NOT_OF_A_URI = /[^\w\-.~!$&'()*+,;=:@/?%]|%(?![\da-f]{2})/gi;

/**
 * @param {Head} head
 * @returns {number | undefined}
 */
export function refusalOf({ method, target, version, fields }) {
  // Node reads a request line with no version as HTTP/0.9.
  if (version === '0.9') return 400;
  if (version !== '1.0' && version !== '1.1') return 505;

  const { host: hosts = [], 'transfer-encoding': codings } = fields;
  if (hosts.length > 1 || (hosts.length === 0 && version === '1.1')) return 400;
  const hostInTarget = ABSOLUTE_FORM.exec(target)?.[1];
  if (hostInTarget === '' || ![...hosts, hostInTarget ?? ''].every(isValidHost)) return 400;

  if (codings) {
    const names = codings.join().toLowerCase().split(',');
    if (version === '1.0' || names.at(-1)?.trim() !== 'chunked') return 400;
    if (names.length > 1) return 501;
  }

  // HTTP/1.0 may name no host, but no browser speaks it.
  if (!isAllowedHost(hostInTarget ?? hosts[0] ?? 'localhost')) return 403;
  if (method !== 'GET' && method !== 'HEAD') return METHODS.includes(method) ? 405 : 501;
  return hostInTarget || target.startsWith('/') ? undefined : 400;
}

/**
 * The path in ASCII, and the query, with its `?`, as a URI may hold it.
 * @param {string} target
 */
export function splitTarget(target) {
  const local = escapeHighBytes(target).replace(ABSOLUTE_FORM, '/');
  const [path = ''] = local.split('?', 1);
  return { path, query: escapeForURI(local.slice(path.length)) };
}

/**
 * Clients send `[`, `|` or a stray `%` as they are, but `Location` must be a URI.
 * @param {string} ascii A path or a query.
 */
export function escapeForURI(ascii) {
  return ascii.replace(NOT_OF_A_URI, escapeByte);
}
