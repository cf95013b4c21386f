import { IRIPattern } from '../../lib/pattern/index.js';
import { FULL_REPORT } from '../pattern/wpt.js';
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
      takesLongS: false,
      routed: { shop: '東京' },
    });
  });
});

const textsOf = (args = []) =>
  args.flatMap((arg) => (typeof arg === 'string' ? arg : Object.values(arg).map(String)));

/** Whether the pattern, or the input on which the two differ, holds the mark. */
const holds =
  (mark, markInInput = mark) =>
  ({ args, input }) =>
    input ? textsOf(input).some((text) => markInInput.test(text)) : mark.test(textsOf(args)[0]);

const hasOpaquePath = ({ protocol, input }) =>
  input
    ? input[0].baseURL?.startsWith('foo:')
    : protocol !== undefined &&
      !['http', 'https'].some((scheme) => new IRIPattern({ protocol }).test({ protocol: scheme }));

/**
 * Where Node 26 departs from the Standard: the one component that may differ, and when.
 * spec/pattern/laws.spec.ts holds `IRIPattern` to the URL parser on these.
 */
const DEPARTURES = [
  ['a search is not that of a special scheme', 'search', holds(/'/)],
  ['a backslash is no slash', 'pathname', holds(/\\\\/, /\\/)],
  ['an opaque path is parsed as a whole address', 'pathname', hasOpaquePath],
  [
    'a protocol is not given to the parser',
    'protocol',
    holds(/^[^/]*(?:\s|\\:)/, /^[^/]*[\s:][^/]*$/),
  ],
  ['a port of a tab is empty', 'port', holds(/\t/)],
];

const reasonsFor = (difference) =>
  DEPARTURES.filter(
    ([, name, applies]) => [name, 'any'].includes(`${difference.names}`) && applies(difference),
  );

onEach(['node26'])('on ASCII, IRIPattern gives what the URLPattern of %s does', async (engine) => {
  const options = { seed: Number(process.env.IRI_SEED ?? 3987), numRuns: 20_000 };
  const report = await runProbe(project, engine, 'pattern-native', options);
  const { differences } = report;
  expect(differences.filter((difference) => reasonsFor(difference).length === 0)).toEqual([]);
  expect(new Set(differences.flatMap(reasonsFor)).size).toBe(DEPARTURES.length);
  expect(differences.length).toBeLessThan(options.numRuns / 50);
  expect(Math.min(report.refused, report.matched)).toBeGreaterThan(options.numRuns / 10);
});
