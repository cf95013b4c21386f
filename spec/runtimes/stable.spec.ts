import { onEach, runProbe, runProbeWithIDNA, useProject, WEB_ENGINES } from './support/engines.js';

const project = useProject();

function expectProved({ count, differing }) {
  expect(differing).toEqual([]);
  expect(count).toBeGreaterThan(32_000);
}

onEach(WEB_ENGINES)('the URL of %s leaves every stable code point as it is', async (engine) => {
  expectProved(await runProbe(project, engine, 'stable'));
});

// These have no IDNA of their own, but ours uses their NFC.
onEach(['jsc', 'quickjs'])('iri-url/idna on %s does the same', async (engine) => {
  expectProved(await runProbeWithIDNA(project, engine, 'stable'));
});
