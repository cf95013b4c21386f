// Answers a request with a file, a listing, a redirect to the true address, or a list of choices.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { finished } from 'node:stream/promises';
import { toURI } from 'iri-url';
import { readEntries } from './folder.mjs';
import { openInside } from './inside.mjs';
import { locate } from './locate.mjs';
import { createIndexCache } from './match.mjs';
import { choicePage, listingPage, missingPage } from './pages.mjs';
import { refusalOf, splitTarget } from './request.mjs';
import { sendFailure, sendFile, sendListing, sendPage, sendStatus } from './send.mjs';
import { answerUnparsed, bareResponse } from './unparsed.mjs';

/** @import { IncomingMessage, ServerResponse } from 'node:http' */
/** @import { Duplex } from 'node:stream' */
/** @import { NameIndexOptions } from 'iri-url/names' */
/** @import { Site } from './locate.mjs' */

/**
 * @param {Buffer} root The folder to serve, with no symbolic link in its path.
 * @param {NameIndexOptions} rules
 */
export function createFileServer(root, rules) {
  const collator = new Intl.Collator(rules.locale ?? 'en', { numeric: true });
  const site = { root, collator, indexFor: createIndexCache(rules) };
  /** @type {WeakMap<Duplex, ServerResponse>} */
  const lastResponses = new WeakMap();

  /**
   * Ends a connection, once the requests that came before have their answers.
   * @param {Duplex} socket
   * @param {string | Promise<string>} text
   */
  async function closeWith(socket, text) {
    // Paused, or each further packet would be reported as another error.
    socket.pause().on('error', () => socket.destroy());
    const last = lastResponses.get(socket);
    // Where the fault is in a body, it is the last request's own, which may be refused already.
    const isInBody = last?.req.complete === false;
    if (last) await (isInBody ? turnOf(last) : finished(last)).catch(() => socket.destroy());
    const answerText = await text;
    socket.end(isInBody && last.headersSent ? '' : answerText, () => socket.destroy());
  }

  return createServer((request, response) => {
    lastResponses.set(request.socket, response);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // A redirect must not be remembered: a file of the very name that was asked for may yet come.
    response.setHeader('Cache-Control', 'no-store');
    answer(site, request, response).catch((error) => sendFailure(response, error));
  })
    .on('clientError', (error, socket) => closeWith(socket, answerUnparsed(site, error)))
    .on('connect', (_, socket) => closeWith(socket, bareResponse(405)));
}

/**
 * @param {Site} site
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function answer(site, request, response) {
  // A pipelined response is not told if the client hangs up, so it opens nothing before its turn.
  await turnOf(response);

  const { method = '', url: target = '', httpVersion: version, headersDistinct: fields } = request;
  const refusal = refusalOf({ method, target, version, fields });
  if (refusal === 403)
    return sendStatus(response, 403, 'Forbidden: ask for 127.0.0.1 or localhost');
  if (refusal === 405) return sendStatus(response.setHeader('Allow', 'GET, HEAD'), 405);
  if (refusal) return sendStatus(response.setHeader('Connection', 'close'), refusal);
  await finished(request.resume());

  const { path, query } = splitTarget(target);
  const place = await locate(site, path);
  if (place.status === 'missing') return sendPage(response, 404, missingPage(path, place));
  if (place.status === 'ambiguous')
    return sendPage(response, 300, choicePage(place.choices, query));

  const truePath = toURI(place.address);
  if (path !== truePath) return sendStatus(response.setHeader('Location', truePath + query), 301);
  if (!place.isFolder)
    return sendFile(response, await openInside(site.root, place.path), extname(place.address));
  const entries = await readEntries(site.root, place.path);
  return sendListing(response, listingPage(place, entries, site.collator));
}

/** @param {ServerResponse} response */
async function turnOf(response) {
  if (!response.socket && !response.writableFinished) await once(response, 'socket');
}
