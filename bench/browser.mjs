// Speed in a browser, on the minified bundle.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runModule } from '../scripts/browsers.mjs';
import { bundleForBrowser } from './bundle.mjs';
import { loadInputs } from './inputs.mjs';

const TIMEOUT = 20 * 60_000;

const text = /** @type {const} */ ({ type: 'string' });
const { values } = parseArgs({ options: { engine: text, file: text, only: text, peers: text } });

const folder = mkdtempSync(join(tmpdir(), 'iri-url-bench-'));
try {
  bundleForBrowser(fileURLToPath(new URL('run.mjs', import.meta.url)), join(folder, 'run.js'));
  writeFileSync(
    join(folder, 'page.js'),
    `import { measureSpeed } from './run.js';
    const [inputs, filters] = ${JSON.stringify([loadInputs(values.file), values])};
    export const run = () => [navigator.userAgent, ...measureSpeed(inputs, filters)].join('\\n');`,
  );
  const browser = values.engine === 'firefox' ? 'firefox' : 'chromium';
  console.log(await runModule(browser, folder, '/page.js', { timeout: TIMEOUT }));
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
