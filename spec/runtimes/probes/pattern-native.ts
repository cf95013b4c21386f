// Law 1: `IRIPattern` beside the engine's `URLPattern`, on ASCII.

import fc from 'fast-check';
import { IRIPattern } from 'iri-url/pattern';
import { asciiTrial } from '../../pattern/generators.js';
import { NAMES, sortedJSON } from '../../pattern/wpt.js';

function outcomeOf(Pattern, { args, inputs }) {
  let pattern;
  try {
    pattern = new Pattern(...args);
  } catch (error) {
    return { refusal: error.name };
  }
  return {
    getters: [...NAMES, 'hasRegExpGroups'].map((name) => pattern[name]),
    results: inputs.map((input) => pattern.test(...input) && pattern.exec(...input)),
  };
}

export default ({ seed, numRuns }) => {
  const report = { refused: 0, matched: 0, differing: [] };
  for (const trial of fc.sample(asciiTrial, { seed, numRuns })) {
    const [ours, theirs] = [IRIPattern, URLPattern].map((Pattern) => outcomeOf(Pattern, trial));
    if (sortedJSON(ours) !== sortedJSON(theirs)) report.differing.push({ trial, ours, theirs });
    if (ours.refusal) report.refused++;
    else report.matched += ours.results.filter(Boolean).length;
  }
  return report;
};
