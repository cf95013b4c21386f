// Servers on loopback, and clients that send them exactly what a test says.

import { once } from 'node:events';
import http2 from 'node:http2';
import net from 'node:net';
import tls from 'node:tls';
import { run } from '../support/project.js';

export const LOOPBACK = '127.0.0.1';

/** A key and a certificate for loopback, in one text. */
export function makeCertificate() {
  const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -keyout -
    -subj /CN=localhost -addext subjectAltName=IP:${LOOPBACK}`;
  return run('openssl', args.split(/\s+/));
}

/** Keeps a server listening for the tests of this block. Gives a function that gives its port. */
export function useServer(create) {
  let server;
  beforeAll(async () => {
    server = create().listen(0, LOOPBACK);
    await once(server, 'listening');
  });
  afterAll(async () => {
    server.closeAllConnections?.();
    await new Promise((resolve) => server.close(resolve));
  });
  return () => server.address().port;
}

async function bodyOf(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

/** Sends a request line and headers, a unit to a byte, and gives the body of the answer. */
export async function sendHTTP1({ port, ca }, target, headers, method = 'GET') {
  const socket = (ca ? tls : net).connect({ host: LOOPBACK, port, ca });
  const fields = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  // In HTTP/1.0 Node lets a request with no Host through, and does not chunk its answer.
  socket.write(`${method} ${target} HTTP/1.0\r\n${fields.join('')}\r\n`, 'latin1');
  return (await bodyOf(socket)).split('\r\n\r\n')[1];
}

export async function sendHTTP2({ port, ca }, headers) {
  const session = http2.connect(`${ca ? 'https' : 'http'}://${LOOPBACK}:${port}`, { ca });
  try {
    return await bodyOf(session.request(headers).end());
  } finally {
    session.close();
  }
}
