// Serves a folder on loopback, and finds each file by other spellings of its name.

import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fromBytes } from 'iri-url/encodings';
import { createFileServer } from './server.mjs';

const USAGE = `Usage: npm run serve -- <folder>
  [--port 8080] [--charset shift_jis] [--encodings gbk,big5] [--locale tr]`;
const HOST = '127.0.0.1';

function fail(/** @type {Error} */ error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 1;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string', default: '0' },
      charset: { type: 'string' },
      encodings: { type: 'string' },
      locale: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [given] = positionals;
  if (!given || positionals.length > 1) throw new Error('Name one folder to serve.');
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
    throw new Error(`The port "${values.port}" is not a number from 0 to 65535.`);

  // npm runs a script in the package's folder, and says in INIT_CWD where the user was.
  const folder = resolve(process.env.INIT_CWD ?? '.', given);
  const stats = await stat(folder).catch(() => undefined);
  if (!stats?.isDirectory()) throw new Error(`There is no folder at ${folder}`);

  if (values.charset) fromBytes(new Uint8Array(), values.charset); // Refuses an unknown label.
  const encodings = values.encodings?.split(',').filter(Boolean);
  const server = createFileServer(folder, { ...values, encodings });
  server.on('error', fail).listen(Number(values.port), HOST, () => {
    const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
    console.log(`Serving ${folder} at http://${HOST}:${port}/`);
  });
}

await main().catch(fail);
