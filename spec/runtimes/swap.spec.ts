import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../support/project.js';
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
  const original = readFileSync(join(__dirname, 'apps', `${name}.mjs`), 'utf8');

  function crawl(engine, source) {
    writeFileSync(join(project.folder, 'app.mjs'), source);
    return runProbe(project, engine, 'crawl', { app: './app.mjs', site });
  }

  function byHand(changes) {
    const change = (text, { Before, After }) => text.replaceAll(Before, After);
    return `import { IRI } from 'iri-url';\n${changes.reduce(change, original)}`;
  }

  function byCommand() {
    const file = join(project.folder, 'migrated.mjs');
    writeFileSync(file, original);
    run(process.execPath, [join(ROOT, 'bin/migrate.mjs'), file]);
    return readFileSync(file, 'utf8');
  }

  const articlesOf = ({ visits }) => visits.map((visit) => (visit.next ?? visit).name);

  testOnServers(
    'reaches the same resources after the changes in the guide, on %s',
    async (engine) => {
      const before = await crawl(engine, original);
      const after = await crawl(engine, byHand(CHANGES));
      expect(articlesOf(before)).toEqual(ARTICLES_REACHED);
      expect(after.visits).toEqual(before.visits);
      expect(before.links).toContain('/wiki/%E6%9D%B1%E4%BA%AC');
      expect(after.links).toEqual(before.links);
    },
  );

  testOnServers('answers as before after the command, on %s', async (engine) => {
    const migrated = byCommand();
    expect(migrated).toContain('url.uriPathname');
    expect(await crawl(engine, migrated)).toEqual(await crawl(engine, original));
  });

  testOnServers('needs more than the new class name, on %s', async (engine) => {
    const renamedOnly = await crawl(engine, byHand([{ Before: 'new URL(', After: 'new IRI(' }]));
    expect(renamedOnly.visits).not.toEqual((await crawl(engine, original)).visits);
  });
});
