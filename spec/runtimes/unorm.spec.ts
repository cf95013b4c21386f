import { ENGINES, runProbe, useProject } from './support/engines.js';

const project = useProject();

test.each(ENGINES)(
  'on %s with a normalize that does nothing, the entry mends it',
  async (engine) => {
    expect(await runProbe(project, engine, 'unorm')).toEqual({
      before: expect.stringContaining("import 'iri-url/unorm'"),
      after: '/é/e%CC%81',
    });
  },
);
