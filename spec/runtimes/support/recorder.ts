// A loopback server that records requests byte for byte. It is built on sockets, as an HTTP server
// would refuse or repair the very requests that matter.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import net from 'node:net';
import { join } from 'node:path';
import tls from 'node:tls';
import { run } from '../../support/project.js';

// RFC 6455 §1.3.
const WEBSOCKET_GUID = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11';

function makeCertificate(folder) {
  const args = `req -x509 -newkey rsa:2048 -nodes -days 2 -keyout key.pem -out cert.pem
    -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE`;
  run('openssl', args.split(/\s+/), { cwd: folder });
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return { key: read('key.pem'), cert: read('cert.pem') };
}

function responseTo(head, body) {
  const key = /^sec-websocket-key: (.*)/im.exec(head)?.[1];
  if (!key) {
    const type = `text/html; charset=${/^GET \/page\?(\S+)/.exec(head)?.[1] ?? 'utf-8'}`;
    const fields = `Connection: close\r\nContent-Type: ${type}\r\nContent-Length: ${Buffer.byteLength(body)}`;
    return `HTTP/1.1 200 OK\r\n${fields}\r\n\r\n${body}`;
  }
  const accept = createHash('sha1')
    .update(key + WEBSOCKET_GUID)
    .digest('base64');
  const upgrade = 'Connection: Upgrade\r\nUpgrade: websocket';
  return `HTTP/1.1 101 Switching Protocols\r\n${upgrade}\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`;
}

/**
 * `/log` gives the heads of the requests since it was last asked for, a character to a byte.
 * `/page` is an empty page that is not recorded, and `/page?<charset>` one in another encoding.
 */
export async function startRecorder(folder) {
  const heads = [];
  const serve = (socket) => {
    let received = '';
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk) => {
      received += chunk.toString('latin1');
      if (socket.writableEnded || !received.includes('\r\n\r\n')) return;
      const [head] = received.split('\r\n\r\n');
      const isLog = head.startsWith('GET /log ');
      if (!isLog && !/^GET \/(page|favicon\.ico)\b/.test(head)) heads.push(head);
      socket.end(responseTo(head, isLog ? JSON.stringify(heads.splice(0)) : ''));
    });
  };

  const credentials = makeCertificate(folder);
  const servers = [net.createServer(serve), tls.createServer(credentials, serve)];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [http, https] = servers.map((server) => server.address().port);
  return {
    ports: { http, ws: http, https },
    certificate: credentials.cert,
    close: () => Promise.all(servers.map((server) => once(server.close(), 'close'))),
  };
}
