// A web page can point its own domain at 127.0.0.1 and then read from this server (DNS
// rebinding). Its requests still name that domain, which gives them away.

import { isIPv4 } from 'node:net';

/** @param {string | undefined} authority Absent in HTTP/1.0, which no browser speaks. */
export function isAllowedHost(authority) {
  if (authority === undefined) return true;
  const host = authority.replace(/:\d*$/, '').toLowerCase();
  return host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));
}
