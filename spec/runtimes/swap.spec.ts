import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from './support/docs.js';
import { runProbe, testOnServers, useProject } from './support/engines.js';

const site = {
  articles: ['Oslo', 'Dürst', '東京'],
  renamed: { Christiania: 'Oslo', Duerst: 'Dürst', 江戸: '東京' },
  featured: '/wiki/Dürst',
};
const ARTICLES_REACHED = [...site.articles, ...Object.values(site.renamed), 'Dürst'];

// The changes are read from the guide, so the apps get no other.
const CHANGES = readTable('migrating.md', 'Before');

const project = useProject();

describe.each(['express', 'hono'])('the %s app', (name) => {
  function crawl(engine, changes) {
    const source = changes.reduce(
      (text, { Before, After }) => text.replaceAll(Before, After),
      readFileSync(join(__dirname, 'apps', `${name}.mjs`), 'utf8'),
    );
    writeFileSync(join(project.folder, 'app.mjs'), `import { IRI } from 'iri-url';\n${source}`);
    return runProbe(project, engine, 'crawl', { app: './app.mjs', site });
  }
  const articlesOf = ({ visits }) => visits.map((visit) => (visit.next ?? visit).name);

  testOnServers(
    'reaches the same resources after the changes in the guide, on %s',
    async (engine) => {
      const before = await crawl(engine, []);
      const after = await crawl(engine, CHANGES);
      expect(articlesOf(before)).toEqual(ARTICLES_REACHED);
      expect(after.visits).toEqual(before.visits);
      expect(before.links).toContain('/wiki/%E6%9D%B1%E4%BA%AC');
      expect(after.links).toEqual(before.links.map(decodeURI));
    },
  );

  testOnServers('needs more than the new class name, on %s', async (engine) => {
    const renamedOnly = await crawl(engine, [{ Before: 'new URL(', After: 'new IRI(' }]);
    expect(renamedOnly.visits).not.toEqual((await crawl(engine, [])).visits);
  });
});
