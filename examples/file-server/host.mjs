// A web page can point its own domain at 127.0.0.1 and then read from this server (DNS
// rebinding). Its requests still name that domain, which gives them away.

import { isIPv4, isIPv6 } from 'node:net';

const PORT = /:\d*$/;
const REGISTERED_NAME = /^(?:[\w\-.~!$&'()*+,;=]|%[\da-f]{2})*$/i;

/**
 * Whether it is a host and a port, by the grammar of RFC 3986.
 * @param {string} authority
 */
export function isValidHost(authority) {
  const host = authority.replace(PORT, '');
  return /^\[.*\]$/.test(host) ? isIPv6(host.slice(1, -1)) : REGISTERED_NAME.test(host);
}

/** @param {string} authority */
export function isAllowedHost(authority) {
  const host = authority.replace(PORT, '').toLowerCase();
  return host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));
}
