// The rows of the speed benchmark, on any engine.

import { IRI } from 'iri-url';
import { contestsFor, sample } from './contests.mjs';
import { checksum, runContest } from './measure.mjs';
import { showEveryKindOfString } from './warm-up.mjs';

/**
 * @param {import('./inputs.mjs').Inputs} inputs
 * @param {{ only?: string, peers?: string }} filters Patterns for the rows' titles and the peers.
 * @returns {Generator<string>} The lines of the report.
 */
export function* measureSpeed(inputs, { only = '', peers = '' }) {
  const all = contestsFor(inputs);
  const chosen = all.filter(({ title }) => new RegExp(only, 'i').test(title));
  if (chosen.length === 0) {
    const titles = all.map(({ title }) => title).join('\n');
    throw new Error(`No row matches "${only}". The rows are:\n${titles}`);
  }

  const lines = [inputs.web, inputs.iris].flatMap((list) => sample(list, 500));
  const warmed = showEveryKindOfString(IRI, lines) + showEveryKindOfString(URL, lines);
  yield `On ${inputs.source}.`;
  yield "Ratios are a peer's time over ours: the median of the rounds, and the quartiles.\n";
  for (const contest of chosen) {
    const contenders = contest.contenders.filter(
      ({ name }, index) => index === 0 || new RegExp(peers).test(name),
    );
    yield* runContest({ ...contest, contenders });
  }
  yield `Checksum of all results: ${checksum + warmed}\n`;
}
