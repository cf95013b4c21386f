// Requests that Node's parser refuses before any handler sees them, answered on the bare socket.
// Most are malformed, but some clients just send a name's bytes unescaped (draft §4.6).

import { STATUS_CODES } from 'node:http';
import { toURI } from 'iri-url';
import { locate } from './locate.mjs';
import { escapeForURI, refusalOf, splitTarget } from './request.mjs';

/** @import { Site } from './locate.mjs' */
/** @import { Head } from './request.mjs' */

/** @typedef {Error & { code?: string, rawPacket?: Buffer, bytesParsed?: number }} ParseError */

const TOKEN = "[\\w!#$%&'*+\\-.^`|~]+";
const REQUEST_LINE = new RegExp(`^(${TOKEN}) ([^\\0- \\x7F]+) HTTP/(\\d\\.\\d)$`);
const FIELD_LINE = new RegExp(`^(${TOKEN}):([\\t -~\\x80-\\xFF]*)$`);
const END_OF_HEAD = '\r\n\r\n';

/**
 * The whole response to a request that Node could not parse.
 * @param {Site} site
 * @param {ParseError} error
 */
export async function answerUnparsed(site, { code, rawPacket, bytesParsed = 0 }) {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return bareResponse(408);

  // Other requests may come before it in the packet.
  const packet = rawPacket?.toString('latin1') ?? '';
  const parsed = packet.slice(0, bytesParsed).split(END_OF_HEAD).at(-1) ?? '';
  const text = (parsed + packet.slice(bytesParsed)).replace(/^(?:\r\n)+/, '');
  if (code === 'HPE_HEADER_OVERFLOW') return bareResponse(isInTarget(parsed) ? 414 : 431);

  const head = parseHead(text);
  if (!head) return bareResponse(400);
  const { path, query } = splitTarget(head.target);
  const hasRawBytes = code === 'HPE_INVALID_URL' && /[\x80-\xFF]/.test(head.target);
  // Two slashes at the start would name another host.
  const escaped = escapeForURI(path).replace(/^\/+/, '/');

  // Where the host may yet come in a later packet, the answer must tell nothing of the folder.
  const isWhole = text.includes(END_OF_HEAD);
  if (hasRawBytes && !isWhole && path.startsWith('/')) return redirect(escaped + query);

  const refusal = refusalOf(head);
  if (refusal || !hasRawBytes) return bareResponse(refusal ?? 400);
  const place = await locate(site, path).catch(() => undefined);
  // Any other answer is left to the handler.
  return redirect((place?.status === 'found' ? toURI(place.address) : escaped) + query);
}

/**
 * Node does not say what was too long. It stops at the end of that, or of the packet.
 * @param {string} parsed What it read of the request in the last packet.
 */
function isInTarget(parsed) {
  return !parsed.trimStart().includes('\n');
}

/**
 * The lines of a head that have come, if they keep to the grammar.
 * @param {string} text
 * @returns {Head | undefined}
 */
function parseHead(text) {
  const lines = text.split('\r\n').slice(0, -1);
  const [requestLine = '', ...fieldLines] = lines.includes('')
    ? lines.slice(0, lines.indexOf(''))
    : lines;
  const [, method, target, version] = REQUEST_LINE.exec(requestLine) ?? [];
  if (!method || !target || !version) return undefined;

  /** @type {Head['fields']} */
  const fields = Object.create(null);
  for (const line of fieldLines) {
    const [, name, value = ''] = FIELD_LINE.exec(line) ?? [];
    if (!name) return undefined;
    (fields[name.toLowerCase()] ??= []).push(value.trim());
  }
  return { method, target, version, fields };
}

/** @param {string} location */
function redirect(location) {
  return bareResponse(301, `Location: ${location}`);
}

/**
 * A response with no body, after which the connection closes.
 * @param {number} status
 * @param {string[]} fields
 */
export function bareResponse(status, ...fields) {
  if (status === 405) fields.push('Allow: GET, HEAD');
  fields.push('Cache-Control: no-store', 'Content-Length: 0', 'Connection: close');
  return `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${fields.join('\r\n')}${END_OF_HEAD}`;
}
