import fc from 'fast-check';
import { scenario } from '../laws/generators.js';
import { describeWithLists, readLines } from '../support/data.js';
import { runsOf } from '../support/property.js';
import {
  ENGINES,
  onEach,
  runProbe,
  runProbeWithIDNA,
  useProject,
  WEB_ENGINES,
} from './support/engines.js';

const project = useProject();

const sample = (numRuns) =>
  fc.sample(scenario, {
    seed: Number(process.env.IRI_SEED ?? 3987),
    numRuns: runsOf(numRuns),
  });

function expectToHold({ counts, failures }, mostExcused = 0) {
  expect(failures).toEqual([]);
  expect(counts.checked).toBeGreaterThan(counts.refused);
  expect(counts.excused).toBeLessThanOrEqual(mostExcused);
}

describeWithLists('laws 1 to 4, on generated changes and on real addresses', () => {
  const domains = () => readLines('idn-hosts.txt').map((name) => ({ input: `https://${name}/` }));
  const iris = () => readLines('iris.txt').map((input) => ({ input }));

  onEach(WEB_ENGINES)('hold on %s with its own IDNA', async (engine) => {
    const input = { generated: sample(6000), real: [...iris(), ...domains()] };
    const { generated, real } = await runProbe(project, engine, 'laws', input);
    expectToHold(generated, generated.counts.checked / 50);
    expectToHold(real);
  });

  test.each(ENGINES)('hold on %s with iri-url/idna, and nothing is excused', async (engine) => {
    const real = WEB_ENGINES.includes(engine) ? domains() : [...iris(), ...domains()];
    const input = { generated: sample(1500), real };
    const found = await runProbeWithIDNA(project, engine, 'laws', input);
    expectToHold(found.generated);
    expectToHold(found.real);
  });
});
