import http from 'node:http';
import https from 'node:https';
import net from 'node:net';

const REFUSED = 'Intercepted a connection to';

/** Calls `get` and waits for the whole response. */
export function get(client, target) {
  return new Promise((resolve, reject) => {
    client.get(target, (response) => response.resume().on('end', resolve)).on('error', reject);
  });
}

/**
 * A client that misreads its argument falls back to localhost. This lets every agent connect only
 * to the recorder, and first shows on the recorder itself that the engine heeds it.
 */
export async function confineAgents(ports) {
  const allowed = new Set();
  for (const { prototype } of [http.Agent, https.Agent]) {
    const { createConnection } = prototype;
    prototype.createConnection = function (options, done) {
      const address = `${options.host}:${options.port}`;
      if (allowed.has(address)) return createConnection.call(this, options, done);
      done(new Error(`${REFUSED} ${address}`));
    };
  }
  for (const [scheme, client] of Object.entries({ http, https })) {
    const address = `127.0.0.1:${ports[scheme]}`;
    const error = await get(client, `${scheme}://${address}/page`).catch((reason) => reason);
    if (!error?.message.startsWith(REFUSED)) throw new Error(`Cannot intercept node:${scheme}`);
    allowed.add(address);
  }
  confineSockets(allowed);
}

/** undici, ws and Node's `fetch` go round the agents, and open sockets of their own. */
function confineSockets(allowed) {
  const { connect } = net.Socket.prototype;
  let isOpen = false;
  net.Socket.prototype.connect = function (...args) {
    const { host, port } = [args].flat(2)[0];
    if (isOpen && allowed.has(`${host}:${port}`)) return connect.apply(this, args);
    throw new Error(`${REFUSED} ${host}:${port}`);
  };
  const [host, port] = [...allowed][0].split(':');
  try {
    net.connect({ host, port: Number(port) }).destroy();
  } catch (error) {
    isOpen = error.message.startsWith(REFUSED);
  }
  if (!isOpen) throw new Error('Cannot intercept node:net');
}
