import { NAMES, FULL_REPORT, sortedJSON } from '../pattern/wpt.js';
import { describeWithData, readJSON } from '../support/data.js';
import {
  ENGINES,
  onEach,
  runProbe,
  runProbeWithIDNA,
  useProject,
  WEB_ENGINES,
} from './support/engines.js';

const project = useProject();

describeWithData('iri-url/pattern', () => {
  onEach(ENGINES)('passes the web-platform cases and keeps its laws on %s', async (engine) => {
    const run = WEB_ENGINES.includes(engine) ? runProbe : runProbeWithIDNA;
    const cases = readJSON('wpt/urlpatterntestdata.json');
    expect(await run(project, engine, 'pattern', { cases })).toEqual({
      report: FULL_REPORT,
      wrongRows: [],
      routed: { shop: '東京' },
    });
  });
});

/**
 * Where Node 26 departs from the Standard: the component that may differ, and what the trial must
 * hold. spec/pattern/laws.spec.ts holds `IRIPattern` to the Standard on these.
 */
const DEPARTURES = [
  ['a search is not that of a special scheme', 'search', /'/],
  ['a backslash is no slash', 'pathname', /\\\\/],
  ['an opaque path is parsed as a whole address', 'pathname', /"foo(\\\\)?:|"[^"]*\\\\:|":[^n]/],
  ['a port of a tab is empty', 'port', /\\t/],
];

/** Whether the two agree on everything but one component, as far as both matched. */
function agreeApartFrom(name, { ours, theirs }) {
  if (ours.refusal || theirs.refusal) return name === 'port';
  const isOther = (_, index) => NAMES[index] !== name;
  const rest = (result) => sortedJSON({ ...result, [name]: null });
  return (
    sortedJSON(ours.getters.filter(isOther)) === sortedJSON(theirs.getters.filter(isOther)) &&
    ours.results.every((result, index) => {
      const other = theirs.results[index];
      return !result || !other || rest(result) === rest(other);
    })
  );
}

onEach(['node26'])('on ASCII, IRIPattern gives what the URLPattern of %s does', async (engine) => {
  const options = { seed: Number(process.env.IRI_SEED ?? 3987), numRuns: 20_000 };
  const { refused, matched, differing } = await runProbe(
    project,
    engine,
    'pattern-native',
    options,
  );
  const reasonsOf = (difference) =>
    DEPARTURES.filter(
      ([, name, mark]) =>
        mark.test(JSON.stringify(difference.trial)) && agreeApartFrom(name, difference),
    );
  expect(differing.filter((difference) => reasonsOf(difference).length === 0)).toEqual([]);
  expect(new Set(differing.flatMap(reasonsOf)).size).toBe(DEPARTURES.length);
  expect(differing.length).toBeLessThan(options.numRuns / 50);
  expect(Math.min(refused, matched)).toBeGreaterThan(options.numRuns / 10);
});
