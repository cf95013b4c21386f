// Serves the playground on loopback. `PORT` picks the port, and 0 any free one.

import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const port = Number(process.env.PORT || 3987);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error('PORT must be a whole number from 0 to 65535.');
  process.exit(1);
}

/** @param {string} name */
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const bundle = await build({
  entryPoints: [pathOf('page.mjs')],
  bundle: true,
  format: 'esm',
  write: false,
});

const files = new Map([
  ['/', { type: 'text/html', body: readFileSync(pathOf('index.html'), 'utf8') }],
  ['/style.css', { type: 'text/css', body: readFileSync(pathOf('style.css'), 'utf8') }],
  ['/page.js', { type: 'text/javascript', body: bundle.outputFiles[0]?.text }],
]);

const server = createServer((request, response) => {
  const file = files.get(request.url?.split('?')[0] ?? '');
  response.writeHead(file ? 200 : 404, {
    'Content-Type': `${file?.type ?? 'text/plain'}; charset=utf-8`,
    // With Trusted Types required, the browser refuses to take any string as markup.
    'Content-Security-Policy':
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; " +
      "require-trusted-types-for 'script'",
  });
  response.end(file?.body ?? 'Not found');
});

server.on('error', ({ message }) => {
  console.error(`Cannot serve the playground (${message}). Set PORT to another port.`);
  process.exitCode = 1;
});

server.listen(port, '127.0.0.1', () => {
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Playground: http://127.0.0.1:${address.port}/`);
});
