import { join } from 'node:path';
import { ROOT, run } from '../support/project.js';
import { ENGINES } from './support/engines.js';

const pathOf = (name, settings) =>
  run(
    process.execPath,
    ['-e', `import('./engines.mjs').then(({ enginePath }) => console.log(enginePath('${name}')))`],
    { cwd: join(ROOT, 'scripts'), env: { ...process.env, ...settings } },
  ).trim();

test.each(ENGINES)('%s is taken from its setting', (engine) => {
  expect(pathOf(engine)).toBe(process.env[`IRI_${engine.toUpperCase()}`]);
});

test('a setting that names no such engine is an error, and so is an unknown engine', () => {
  expect(() => pathOf('node26', { IRI_NODE26: join(ROOT, 'missing') })).toThrow(
    /does not run as node26/,
  );
  expect(() => pathOf('rhino')).toThrow(/choose from node20, node26/);
});
