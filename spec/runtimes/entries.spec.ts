// Every entry but `node` and `eslint` needs nothing but the language, and loads as plain modules.

import { EdgeVM } from '@edge-runtime/vm';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BROWSERS, ENGINES, onEach, runProbe, SERVERS, useProject } from './support/engines.js';
import { expectExamplesToHold, PORTABLE_ENTRIES, writeExamplesProbe } from './support/entries.js';
import { runModule } from '../../scripts/browsers.mjs';
import { bundle, execute } from './support/runners/programs.js';

const project = useProject();
let probe;
beforeAll(() => void (probe = writeExamplesProbe(project.folder)));

/** The probe as a module that exports `run`. */
const bundleProbe = (options) =>
  bundle({
    stdin: {
      contents: `import probe from '${probe}.ts';
        export const run = async () => JSON.stringify(await probe({}));`,
      resolveDir: project.folder,
    },
    bundle: true,
    write: false,
    ...options,
  });

const AS_MODULE = { format: 'esm', external: ['iri-url'] };

describe.each(['nothing', 'shims'])('with %s in place of the platform’s classes', (globals) => {
  // Deno's own loader needs its `URL`.
  onEach(ENGINES.filter((engine) => engine !== 'deno'))(
    'the examples hold on %s',
    async (engine) => {
      expectExamplesToHold(await runProbe(project, engine, probe, { globals }));
    },
  );
});

onEach([...SERVERS, 'workerd'])('they hold on %s as it is', async (engine) => {
  expectExamplesToHold(await runProbe(project, engine, probe));
});

onEach(BROWSERS)('they hold in %s, by an import map and no bundler', async (browser) => {
  const home = '/node_modules/iri-url';
  const { exports } = JSON.parse(readFileSync(join(project.folder, home, 'package.json'), 'utf8'));
  const imports = Object.fromEntries(
    PORTABLE_ENTRIES.map((entry) => {
      const { module } = exports[entry.replace('iri-url', '.')];
      return [entry, join(home, module.import ?? module)];
    }),
  );
  writeFileSync(join(project.folder, 'examples.js'), await bundleProbe(AS_MODULE));
  const result = await runModule(browser, project.folder, '/examples.js', {
    importMap: { imports },
  });
  expectExamplesToHold(JSON.parse(result));
});

onEach(['node20', 'node26'])('they hold on %s under the module condition', async (engine) => {
  const code = await bundleProbe(AS_MODULE);
  writeFileSync(join(project.folder, 'examples.mjs'), `${code}\nconsole.log(await run());`);
  const result = await execute(engine, ['--conditions=module', 'examples.mjs'], project.folder);
  expectExamplesToHold(JSON.parse(result));
});

test('they hold in the edge runtime of Next, bundled under its conditions', async () => {
  const conditions = ['edge-light', 'worker', 'browser', 'module'];
  const code = await bundleProbe({ conditions, globalName: 'probe' });
  expectExamplesToHold(JSON.parse(await new EdgeVM().evaluate(`${code}; probe.run()`)));
});

onEach(['reactnative'], describe)('%s', (engine) => {
  test.each(PORTABLE_ENTRIES)('loads IDNA with %s, and never trusts its shim', async (entry) => {
    expect(await runProbe(project, engine, 'shim', { entry })).toEqual({
      isLoaded: true,
      shimHost: 'BÜCHER.example',
      host: 'xn--bcher-kva.example',
      query: 'é',
      withoutIDNA: 'ERR_NO_IDNA',
    });
  });
});
