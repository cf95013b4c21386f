// Speed, on whatever engine runs this file.

import { parseArgs } from 'node:util';
import { loadInputs } from './inputs.mjs';
import { measureSpeed } from './run.mjs';

const text = /** @type {const} */ ({ type: 'string' });
const { values } = parseArgs({ options: { file: text, only: text, peers: text } });

try {
  const { bun, deno, node } = process.versions;
  console.log(bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`);
  for (const line of measureSpeed(loadInputs(values.file), values)) console.log(line);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 2;
}
