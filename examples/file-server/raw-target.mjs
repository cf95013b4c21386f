// Some clients send a name's bytes unescaped (draft §4.6). Node's parser refuses such a request
// before any handler sees it, so it is answered here, on the bare socket.

import { toURI } from 'iri-url';
import { escapeHighBytes } from './folder.mjs';
import { isAllowedHost } from './host.mjs';
import { locate } from './locate.mjs';

const REQUEST_LINE = /^(?:GET|HEAD) \/([^\0- ]+) HTTP\/1\.[01]\r\n/;
const HOST_HEADER = /\r\nHost:([^\r]*)\r\n/i;

/**
 * The status line and headers for a request that Node could not parse.
 * @param {Buffer} root
 * @param {import('./match.mjs').IndexCache} indexFor
 * @param {Error & { rawPacket?: Buffer }} error
 */
export async function answerUnparsed(root, indexFor, { rawPacket }) {
  const packet = rawPacket?.toString('latin1') ?? '';
  const raw = REQUEST_LINE.exec(packet)?.[1] ?? '';
  const target = escapeHighBytes(raw);
  if (target === raw) return head('400 Bad Request');
  const host = HOST_HEADER.exec(packet)?.[1]?.trim();
  if (!isAllowedHost(host)) return head('403 Forbidden');

  const [path = ''] = target.split('?', 1);
  // Where the host may yet come in a later packet, the answer must tell nothing of the folder.
  const isHostKnown = host !== undefined || packet.includes('\r\n\r\n');
  const place = isHostKnown ? await locate(root, path, indexFor).catch(() => undefined) : undefined;
  // Any other answer is left to the handler. Two slashes at the start would name another host.
  const address = place?.status === 'found' ? place.address : `/${path.replace(/^\/+/, '')}`;
  return head('301 Moved Permanently', `Location: ${toURI(address + target.slice(path.length))}`);
}

/** @param {string[]} lines */
function head(...lines) {
  const closing = ['Cache-Control: no-store', 'Content-Length: 0', 'Connection: close'];
  return `HTTP/1.1 ${[...lines, ...closing].join('\r\n')}\r\n\r\n`;
}
