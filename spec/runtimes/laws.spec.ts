import fc from 'fast-check';
import { scenario } from '../laws/generators.js';
import { describeWithData, readLines } from '../support/data.js';
import { ENGINES, runProbe, useProject } from './support/engines.js';

const project = useProject();

test.each(ENGINES)('laws 1 to 4 hold on %s, with setters and searchParams', async (engine) => {
  const generated = fc.sample(scenario, {
    seed: Number(process.env.IRI_SEED ?? 3987),
    numRuns: Number(process.env.IRI_RUNS ?? 6000),
  });
  const cases = generated.map((given) => [given, { isGenerated: true }]);
  const { counts, failures } = await runProbe(project, engine, 'laws', cases);
  expect(failures).toEqual([]);
  expect(counts.checked).toBeGreaterThan(counts.refused);
  expect(counts.excused).toBeLessThan(counts.checked / 50);
});

describeWithData('real addresses', () => {
  test.each(ENGINES)('keep the laws on %s', async (engine) => {
    const inputs = [
      ...readLines('iris.txt'),
      ...readLines('idn-hosts.txt').map((name) => `https://${name}/`),
    ];
    const cases = inputs.map((input) => [{ input }, { isGenerated: false }]);
    const { counts, failures } = await runProbe(project, engine, 'laws', cases);
    expect(failures).toEqual([]);
    expect(counts.checked).toBeGreaterThan(counts.refused);
    expect(counts.excused).toBe(0);
  });
});
