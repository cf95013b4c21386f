// Speed, on whatever engine runs this file.

import { parseArgs } from 'node:util';
import { contestsFor } from './contests.mjs';
import { loadInputs } from './inputs.mjs';
import { checksum, runContest } from './measure.mjs';

const { values } = parseArgs({
  options: {
    file: { type: 'string' },
    only: { type: 'string', default: '' },
    peers: { type: 'string', default: '' },
  },
});

let inputs;
try {
  inputs = loadInputs(values.file);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(2);
}

const { bun, deno, node } = process.versions;
console.log(`${bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`}, on ${inputs.source}.`);
console.log("Ratios are a peer's time over ours: the median of the rounds, and the quartiles.\n");

for (const contest of contestsFor(inputs)) {
  if (!new RegExp(values.only, 'i').test(contest.title)) continue;
  const contenders = contest.contenders.filter(
    ({ name }, index) => index === 0 || new RegExp(values.peers).test(name),
  );
  runContest({ ...contest, contenders });
}
console.log(`Checksum of all results: ${checksum}\n`);
