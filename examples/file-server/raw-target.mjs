// Some clients send a name's bytes unescaped (draft §4.6). Node's parser refuses such a request
// before any handler sees it, so it is answered here, on the bare socket.

import { toURI } from 'iri-url';
import { escapeHighBytes } from './folder.mjs';
import { locate } from './locate.mjs';

const REQUEST_LINE = /^(?:GET|HEAD) \/([^\0- ]+) HTTP\/1\.[01]\r\n/;

/**
 * The status line and headers for a request that Node could not parse.
 * @param {Buffer} root
 * @param {import('iri-url/names').NameIndexOptions} rules
 * @param {Error & { rawPacket?: Buffer }} error
 */
export async function answerUnparsed(root, rules, { rawPacket }) {
  const raw = REQUEST_LINE.exec(rawPacket?.toString('latin1') ?? '')?.[1] ?? '';
  const target = escapeHighBytes(raw);
  if (target === raw) return head('400 Bad Request');

  const [path = ''] = target.split('?', 1);
  const place = await locate(root, path, rules).catch(() => undefined);
  // Any other answer is left to the handler. Two slashes at the start would name another host.
  const address = place?.status === 'found' ? place.address : `/${path.replace(/^\/+/, '')}`;
  return head('301 Moved Permanently', `Location: ${toURI(address + target.slice(path.length))}`);
}

/** @param {string[]} lines */
function head(...lines) {
  const closing = ['Cache-Control: no-store', 'Content-Length: 0', 'Connection: close'];
  return `HTTP/1.1 ${[...lines, ...closing].join('\r\n')}\r\n\r\n`;
}
