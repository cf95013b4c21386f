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
    if (error instanceof TypeError) return {};
    throw error;
  }
  return {
    getters: Object.fromEntries([...NAMES, 'hasRegExpGroups'].map((name) => [name, pattern[name]])),
    results: inputs.map((input) => pattern.test(...input) && pattern.exec(...input)),
  };
}

/** The components that differ in two results or two sets of getters. It is `any` if one is missing. */
const differingIn = (a, b) =>
  sortedJSON(a) === sortedJSON(b)
    ? []
    : a && b
      ? Object.keys({ ...a, ...b }).filter((name) => sortedJSON(a[name]) !== sortedJSON(b[name]))
      : ['any'];

/** The first difference: in the constructor, or else for one input. */
function differenceOf({ args, inputs }, ours, theirs) {
  const pairs = [[ours.getters, theirs.getters]];
  if (ours.getters && theirs.getters)
    pairs.push(...ours.results.map((result, index) => [result, theirs.results[index]]));
  const index = pairs.findIndex(([a, b]) => differingIn(a, b).length > 0);
  if (index < 0) return undefined;
  const names = differingIn(...pairs[index]);
  return { args, input: inputs[index - 1], names, protocol: ours.getters?.protocol };
}

export default ({ seed, numRuns }) => {
  const report = { refused: 0, matched: 0, differences: [] };
  for (const trial of fc.sample(asciiTrial, { seed, numRuns })) {
    const [ours, theirs] = [IRIPattern, URLPattern].map((Pattern) => outcomeOf(Pattern, trial));
    const difference = differenceOf(trial, ours, theirs);
    if (difference) report.differences.push(difference);
    if (ours.getters) report.matched += ours.results.filter(Boolean).length;
    else report.refused++;
  }
  return report;
};
