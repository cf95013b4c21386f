// `npm run test:data`: downloads the public test data. Nothing else calls it.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import { DOWNLOAD_FOLDER } from './data-folder.mjs';

/** @typedef {{ source: string, sha256: string }} Pin A source is an owner, a name, a commit and a path. */

const TIMEOUT_MS = 60_000;

/** @param {Uint8Array} bytes */
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

/**
 * @param {URL} address
 * @param {string} sha256
 */
async function download(address, sha256) {
  const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bytes = Buffer.from(await response.arrayBuffer());
  if (hashOf(bytes) !== sha256) throw new Error('its SHA-256 is not the pinned one');
  return bytes;
}

const { values: options } = parseArgs({
  options: {
    from: { type: 'string', default: 'https://raw.githubusercontent.com/' },
    to: { type: 'string', default: process.env.IRI_TEST_DATA ?? DOWNLOAD_FOLDER },
    pins: { type: 'string', default: fileURLToPath(new URL('data-pins.json', import.meta.url)) },
  },
});
/** @type {Record<string, Pin>} */
const pins = JSON.parse(readFileSync(options.pins, 'utf8'));

// Nothing is written until all is checked, as the tests take a folder that is there for whole.
const downloaded = new Map();
for (const [name, { source, sha256 }] of Object.entries(pins)) {
  const path = join(options.to, name);
  if (existsSync(path) && hashOf(readFileSync(path)) === sha256) continue;
  const address = new URL(source, options.from);
  try {
    downloaded.set(path, await download(address, sha256));
  } catch (error) {
    const { message } = /** @type {Error} */ (/** @type {Error} */ (error).cause ?? error);
    console.error(`Could not get ${address}: ${message}. Nothing was changed.`);
    process.exit(1);
  }
}
for (const [path, bytes] of downloaded) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic.sync(path, bytes);
}
console.log(`${options.to} has the test data. Files downloaded: ${downloaded.size}`);
