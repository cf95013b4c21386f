// Answers a request with a file, a listing, a redirect to the true address, or a list of choices.

import { createServer } from 'node:http';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { toURI } from 'iri-url';
import { escapeHighBytes, readEntries } from './folder.mjs';
import { isAllowedHost } from './host.mjs';
import { openInside } from './inside.mjs';
import { linkTo, locate } from './locate.mjs';
import { createIndexCache } from './match.mjs';
import { labelOf, page } from './pages.mjs';
import { answerUnparsed } from './raw-target.mjs';

/** @import { IncomingMessage, ServerResponse } from 'node:http' */
/** @import { NameIndexOptions } from 'iri-url/names' */
/** @import { IndexCache } from './match.mjs' */

// A request may name the host in its target, as to a proxy.
const ABSOLUTE_FORM = /^http:\/\/([^/?]*)\/?/i;

const CONTENT_TYPES = new Map([
  ['.css', 'text/css'],
  ['.gif', 'image/gif'],
  ['.html', 'text/html'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.js', 'text/javascript'],
  ['.json', 'application/json'],
  ['.md', 'text/plain; charset=utf-8'],
  ['.mjs', 'text/javascript'],
  ['.pdf', 'application/pdf'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
]);

/**
 * @param {Buffer} root The folder to serve, with no symbolic link in its path.
 * @param {NameIndexOptions} rules
 */
export function createFileServer(root, rules) {
  const indexFor = createIndexCache(rules);
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // A redirect must not be remembered: a file of the very name that was asked for may yet come.
    response.setHeader('Cache-Control', 'no-store');
    answer(root, indexFor, request, response).catch((error) => sendFailure(response, error));
  });
  return server.on('clientError', async (error, socket) => {
    // Paused, or each further packet would be reported as another error.
    socket.pause().end(await answerUnparsed(root, indexFor, error), () => socket.destroy());
  });
}

/**
 * @param {Buffer} root
 * @param {IndexCache} indexFor
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function answer(root, indexFor, request, response) {
  const { url = '', headers } = request;
  if (![headers.host, ABSOLUTE_FORM.exec(url)?.[1]].every(isAllowedHost)) {
    return sendPage(response, 403, page('Forbidden: ask for 127.0.0.1 or localhost'));
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendPage(response.setHeader('Allow', 'GET, HEAD'), 405, page('Method not allowed'));
  }
  // Raw bytes that Node lets through come as Latin-1.
  const target = escapeHighBytes(url).replace(ABSOLUTE_FORM, '/');
  if (!target.startsWith('/')) return sendPage(response, 400, page('Bad request'));
  const [path = ''] = target.split('?', 1);
  const query = target.slice(path.length);

  const place = await locate(root, path, indexFor);
  if (place.status === 'missing') return sendPage(response, 404, page('Not found'));
  if (place.status === 'ambiguous') {
    const links = place.choices.map(({ entry, address }) => ({
      address: address + query,
      label: labelOf(entry),
      // Names that differ only in normalization look the same.
      spelling: toURI(linkTo(entry)),
    }));
    return sendPage(response, 300, page('Which one did you mean?', links));
  }
  if (path !== toURI(place.address)) {
    response.setHeader('Location', toURI(place.address + query));
    return sendPage(response, 301, page('Moved'));
  }
  if (!place.isFolder)
    return sendFile(response, await openInside(root, place.path), extname(place.address));

  const entries = await readEntries(root, place.path);
  const links = entries.map((entry) => ({ address: linkTo(entry), label: labelOf(entry) }));
  if (place.address !== '/') links.unshift({ address: '../', label: '../' });
  return sendPage(response, 200, page(`Index of ${place.address}`, links));
}

/**
 * @param {ServerResponse} response
 * @param {import('node:fs/promises').FileHandle} file Closed once it is sent.
 * @param {string} extension
 */
async function sendFile(response, file, extension) {
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return sendPage(response, 404, page('Not found'));
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES.get(extension.toLowerCase()) ?? 'application/octet-stream',
      'Content-Length': stats.size,
    });
    if (response.req.method === 'HEAD' || stats.size === 0) response.end();
    else await pipeline(file.createReadStream({ end: stats.size - 1 }), response);
  } finally {
    await file.close();
  }
}

/**
 * @param {ServerResponse} response
 * @param {number} status
 * @param {string} html
 */
function sendPage(response, status, html) {
  response.writeHead(status, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Length': Buffer.byteLength(html),
  });
  response.end(html);
}

/**
 * @param {ServerResponse} response
 * @param {NodeJS.ErrnoException} error
 */
function sendFailure(response, error) {
  const { code = '' } = error;
  if (response.headersSent) {
    response.destroy();
  } else if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code)) {
    sendPage(response, 404, page('Not found'));
  } else if (['EACCES', 'EPERM'].includes(code)) {
    sendPage(response, 403, page('Forbidden'));
  } else {
    console.error(error);
    sendPage(response, 500, page('Internal server error'));
  }
}
