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

function main() {
  const inputs = loadInputs(values.file);
  const [only, peers] = [new RegExp(values.only, 'i'), new RegExp(values.peers)];
  const all = contestsFor(inputs);
  const chosen = all.filter(({ title }) => only.test(title));
  if (chosen.length === 0) {
    throw new Error(
      `No row matches "${values.only}". The rows are:\n${all.map(({ title }) => title).join('\n')}`,
    );
  }

  const { bun, deno, node } = process.versions;
  console.log(
    `${bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`}, on ${inputs.source}.`,
  );
  console.log("Ratios are a peer's time over ours: the median of the rounds, and the quartiles.\n");
  for (const contest of chosen) {
    runContest({
      ...contest,
      contenders: contest.contenders.filter(({ name }, index) => index === 0 || peers.test(name)),
    });
  }
  console.log(`Checksum of all results: ${checksum}\n`);
}

try {
  main();
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 2;
}
