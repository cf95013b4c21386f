// Answers the requests that the middleware lets through: with a file, a listing or a 404.

import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { createServer, STATUS_CODES } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { legacyDecoder } from 'iri-url/encodings';
import { fromRequest } from 'iri-url/http';
import mimeTypes from 'mime-types';
import send from 'send';
import { findNames, redirect } from './find-names.mjs';
import { guessName } from './names.mjs';
import { createPages, page } from './pages.mjs';

/** @import { IncomingMessage, ServerResponse } from 'node:http' */
/** @import { Entry, Lookup } from './find-names.mjs' */

const LOOPBACK = /^(?:(?:.+\.)?localhost|\[::1\]|127(?:\.\d+){3})$/;
const COMMON_ENCODINGS = ['shift_jis', 'euc-jp', 'windows-1252'];
/** @type {Record<string, number>} */
const STATUS_OF_CODE = { EACCES: 403, EPERM: 403, ENOENT: 404, ENOTDIR: 404 };

/**
 * @param {string} folder
 * @param {{ charset?: string, encodings?: string[] | undefined, locale?: string }} options
 */
export function createFileServer(folder, { charset, encodings, locale }) {
  const readName = (/** @type {Buffer} */ name) => guessName(name, encodings ?? []);
  const decoders = (encodings ?? COMMON_ENCODINGS).map(legacyDecoder);
  const middleware = findNames(folder, { encodings: decoders, locale, readName });
  const { listingPage, missingPage } = createPages(readName, locale);

  return createServer(async (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // A pipelined response is not told if the client hangs up, so it opens nothing before its turn.
    if (!response.socket) await once(response, 'socket');
    if (!namesLoopback(request))
      return sendPage(response, 403, page('Forbidden: ask for 127.0.0.1 or localhost'));

    const fail = (/** @type {Error} */ error) => sendFailure(response, error);
    middleware(request, response, (error) => (error ? fail(error) : answer(response).catch(fail)));
  });

  /** @param {ServerResponse & { locals?: { lookup?: Lookup } }} response */
  async function answer(response) {
    const lookup = response.locals?.lookup;
    if (!lookup) return sendPage(response.setHeader('Allow', 'GET, HEAD'), 405);
    const [path = ''] = `${response.req.url}`.split('?');
    if (lookup.missing) return sendPage(response, 404, await missingPage(path, lookup));

    const entry = lookup.trail.at(-1);
    const isFile = entry?.isFolder === false;
    // Relative links need a slash after a folder, and none after a file.
    if (path.endsWith('/') === isFile) return redirect(response, lookup.address);
    if (isFile) return sendFile(response, entry, charset);
    // Taken from the entries, as `send` would follow an index.html that is a link out.
    const entries = await lookup.entries();
    const index = entries.find(({ name, isFolder }) => !isFolder && `${name}` === 'index.html');
    if (index) return sendFile(response, index, charset);
    return sendPage(response, 200, await listingPage(lookup));
  }
}

/** A page can point its own domain at 127.0.0.1 (DNS rebinding), but must then name that domain. */
function namesLoopback(/** @type {IncomingMessage} */ request) {
  try {
    return LOOPBACK.test(fromRequest(request).hostname);
  } catch {
    return false; // It names no host, or a bad one.
  }
}

/**
 * @param {ServerResponse} response
 * @param {Entry} file
 * @param {string | undefined} charset
 */
async function sendFile(response, { name, realPath }, charset) {
  response.setHeader('Cache-Control', 'no-cache');
  response.setHeader('Content-Type', contentTypeOf(`${name}`, charset));
  if (isUtf8(realPath)) {
    // The file is given as the root, as it is checked already: `send` would refuse `a\..\b`.
    const stream = send(response.req, '', { root: `${realPath}` });
    stream.on('error', (error) => sendFailure(response, error)).pipe(response);
  } else if (response.req.method === 'HEAD') {
    response.end();
  } else {
    // `send` takes a path only as text.
    await pipeline((await open(realPath)).createReadStream(), response);
  }
}

function contentTypeOf(/** @type {string} */ name, /** @type {string | undefined} */ charset) {
  const extension = /\.[\w-]+$/.exec(name)?.[0];
  const type = extension ? mimeTypes.lookup(extension) || 'application/octet-stream' : 'text/plain';
  // A charset here would overrule the one that a page declares.
  const declared = charset ?? (type === 'text/html' ? undefined : 'utf-8');
  return declared && mimeTypes.charset(type) ? `${type}; charset=${declared}` : type;
}

/**
 * @param {ServerResponse} response
 * @param {number} status
 */
function sendPage(response, status, html = page(`${STATUS_CODES[status]}`)) {
  response.writeHead(status, {
    'Cache-Control': 'no-store',
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Length': Buffer.byteLength(html),
  });
  response.end(html);
}

/**
 * @param {ServerResponse} response
 * @param {NodeJS.ErrnoException & { status?: number }} error From the disk, or from `send`.
 */
function sendFailure(response, error) {
  if (response.headersSent || response.destroyed) return void response.destroy();
  const status = STATUS_OF_CODE[error.code ?? ''] ?? error.status ?? 500;
  if (status === 500) console.error(error);
  sendPage(response, status);
}
