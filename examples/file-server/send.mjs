// Writes a response: a file, a page, or a failure.

import { createHash } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { conditionalStatus } from './conditions.mjs';
import { page } from './html.mjs';
import { mediaTypeOf } from './media-type.mjs';

/** @import { ServerResponse } from 'node:http' */

/**
 * @param {ServerResponse} response
 * @param {import('node:fs/promises').FileHandle} file Closed once it is sent.
 * @param {string} extension
 */
export async function sendFile(response, file, extension) {
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return sendStatus(response, 404);
    const { method, headers, socket } = response.req;
    const isForViewing = headers.accept?.includes('text/html') ?? false;
    response.setHeader('Vary', 'Accept');

    const tag = tagOf([stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs, isForViewing].join());
    const modified = Math.floor(Math.min(stats.mtimeMs, Date.now()) / 1000) * 1000;
    if (settleConditions(response, { tag, modified })) return;

    response.writeHead(200, {
      'Content-Type': await mediaTypeOf(file, extension, isForViewing),
      'Content-Length': stats.size,
    });
    if (method === 'HEAD' || stats.size === 0 || socket.destroyed) response.end();
    else await pipeline(file.createReadStream({ start: 0, end: stats.size - 1 }), response);
  } finally {
    await file.close();
  }
}

/**
 * @param {ServerResponse} response
 * @param {string} html
 */
export function sendListing(response, html) {
  if (!settleConditions(response, { tag: tagOf(html) })) sendPage(response, 200, html);
}

/** @param {string} state */
function tagOf(state) {
  return `"${createHash('sha256').update(state).digest('base64url')}"`;
}

/**
 * Names the version in the headers, and tells whether a condition has answered the request.
 * @param {ServerResponse} response
 * @param {import('./conditions.mjs').Version} version
 */
function settleConditions(response, version) {
  const status = conditionalStatus(response.req.headers, version);
  if (status === 412) {
    sendStatus(response, status);
    return true;
  }
  response.setHeader('Cache-Control', 'no-cache').setHeader('ETag', version.tag);
  if (version.modified !== undefined)
    response.setHeader('Last-Modified', new Date(version.modified).toUTCString());
  if (status === 304) response.writeHead(status).end();
  return status === 304;
}

/**
 * @param {ServerResponse} response
 * @param {number} status
 * @param {string} html
 */
export function sendPage(response, status, html) {
  response.writeHead(status, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Length': Buffer.byteLength(html),
  });
  response.end(html);
}

/**
 * @param {ServerResponse} response
 * @param {number} status
 */
export function sendStatus(response, status, title = `${STATUS_CODES[status]}`) {
  sendPage(response, status, page(title));
}

/**
 * @param {ServerResponse} response
 * @param {NodeJS.ErrnoException} error
 */
export function sendFailure(response, error) {
  const { code = '' } = error;
  if (response.headersSent || response.req.socket.destroyed) {
    response.destroy();
  } else if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code)) {
    sendStatus(response, 404);
  } else if (['EACCES', 'EPERM'].includes(code)) {
    sendStatus(response, 403);
  } else {
    console.error(error);
    sendStatus(response, 500);
  }
}
