// Starts examples/file-server, for its tests with and without a browser.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const MAIN = join(ROOT, 'examples/file-server/main.mjs');

/** Serves `folder` on a free port, as npm would for a user who is in `userFolder`. */
export function startFileServer(folder, userFolder, ...options) {
  return startProgram([MAIN, folder, ...options], userFolder);
}

/** Runs Node, and waits for it to print the address at which it listens. */
export async function startProgram(args, userFolder) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, INIT_CWD: userFolder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exit]);
  const address = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(line);
  if (!address) throw new Error(`The server did not start: ${line}`);
  const stop = () => {
    child.kill();
    return exit;
  };
  return { address: address[0], port: Number(address[1]), pid: child.pid, stop };
}

/** Writes each file at its path within `folder`, and makes the folders on the way. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Sends a request as it is, one byte to a character, and reads until the server hangs up. */
export async function sendRaw(request, { port }) {
  const socket = connect(port, '127.0.0.1');
  socket.write(request, 'latin1');
  const chunks = [];
  await once(
    socket.on('data', (chunk) => chunks.push(chunk)),
    'end',
  );
  const text = Buffer.concat(chunks).toString();
  const [head] = text.split('\r\n\r\n', 1);
  const body = text.slice(head.length + 4);
  const field = (name) => new RegExp(`^${name}: (.*)`, 'm').exec(head)?.[1];
  return {
    status: Number(head.split(' ')[1]),
    location: field('Location'),
    field,
    head,
    body,
    links: [...body.matchAll(/href="([^"]*)"/g)].map((match) => match[1]),
  };
}

/** Asks for a target as it is, which no HTTP client would. */
export function getRaw(server, target, ...fields) {
  const lines = [`GET ${target} HTTP/1.0`, 'Host: localhost', ...fields];
  return sendRaw(`${lines.join('\r\n')}\r\n\r\n`, server);
}
