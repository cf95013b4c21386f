import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from './support/docs.js';
import { onEach, runProbe, SERVERS, TITLES, useProject } from './support/engines.js';
import { startRecorder } from './support/recorder.js';

const PATHS = {
  ascii: '/a%20b?q=1',
  latin1: '/Dürst',
  latin1Query: '/a?q=é',
  cjk: '/東京?q=駅',
};
const FILE_NAMES = { ascii: 'a #1.mjs', latin1: 'Dürst #1.mjs', cjk: '東京 #1.mjs' };

const project = useProject();
let recorder;
beforeAll(async () => (recorder = await startRecorder(project.folder)));
afterAll(() => recorder.close());

/** Makes modules that say their own name when they are imported, or started as a worker. */
function writeModules() {
  return Object.fromEntries(
    Object.entries(FILE_NAMES).map(([kind, name]) => {
      const path = join(project.folder, name);
      writeFileSync(
        path,
        `import { parentPort } from 'node:worker_threads';
        parentPort?.postMessage('${name}');
        export default '${name}';`,
      );
      return [kind, path];
    }),
  );
}

/** The word for a client in the guide's table. */
function verdictOn(outcomes) {
  const working = Object.keys(outcomes).filter((kind) => !outcomes[kind].iri.error);
  if (working.length === Object.keys(outcomes).length) return 'works';
  return working.length === 0 ? 'throws' : `works only for ${working}`;
}

const requestLines = ({ heads }) => heads.map((head) => head.split('\r\n')[0]);

/** An outcome without the one header that differs on every request. */
const repeatable = ({ heads, ...rest }) => ({
  ...rest,
  heads: heads?.map((head) => head.replace(/^sec-websocket-key:.*/im, '')),
});

onEach([...SERVERS, 'chromium'], describe)('%s', (engine) => {
  const isBrowser = engine === 'chromium';
  let clients;
  let files = { readers: {} };
  let filePaths;
  beforeAll(async () => {
    const { ports, certificate } = recorder;
    const probe = isBrowser ? 'web-clients' : 'server-clients';
    const page = `http://127.0.0.1:${ports.http}/page`;
    clients = await runProbe(project, engine, probe, { ports, certificate, paths: PATHS }, page);
    filePaths = writeModules();
    if (!isBrowser) files = await runProbe(project, engine, 'files', filePaths);
  });

  const listOf = (outcomesByClient) =>
    Object.entries(outcomesByClient).flatMap(([client, outcomes]) =>
      Object.entries(outcomes).map(([kind, forms]) => ({ client, kind, ...forms })),
    );
  const everyCase = () => listOf({ ...clients, ...files.readers });

  test('given a URL, each client reaches the escaped path', () => {
    for (const { client, kind, url } of listOf(clients)) {
      const { pathname, search } = new URL(PATHS[kind], 'http://h');
      expect([client, url.error, requestLines(url)]).toEqual([
        client,
        undefined,
        [`GET ${pathname}${search} HTTP/1.1`],
      ]);
    }
  });

  test('given toURL(), each does exactly as with a URL', () => {
    for (const { client, kind, url, toURL } of everyCase()) {
      expect([client, kind, repeatable(toURL)]).toEqual([client, kind, repeatable(url)]);
    }
  });

  test('given an IRI, each does exactly as with a URL, or throws and sends nothing', () => {
    for (const { client, kind, url, iri } of everyCase()) {
      const refusal = { error: expect.not.stringMatching(/Intercepted/), heads: url.heads && [] };
      expect([client, kind, repeatable(iri)]).toEqual([
        client,
        kind,
        iri.error ? refusal : repeatable(url),
      ]);
    }
  });

  test('the table in the guide says what each does', () => {
    const found = Object.entries({ ...clients, ...files.readers }).map(([client, outcomes]) => [
      client,
      verdictOn(outcomes),
    ]);
    const documented = readTable('migrating.md', 'Client')
      .map((row) => [row.Client, row[TITLES[engine]]])
      .filter(([, verdict]) => verdict !== '–');
    expect(Object.fromEntries(found)).toEqual(Object.fromEntries(documented));
  });

  if (isBrowser) {
    test('in a page that is not UTF-8, each sends what it sends for a URL', async () => {
      const { ports } = recorder;
      const page = `http://127.0.0.1:${ports.http}/page?windows-1252`;
      const found = await runProbe(project, engine, 'web-clients', { ports, paths: PATHS }, page);
      const sent = listOf(found).filter(({ iri }) => !iri.error);
      expect(sent.map(({ client }) => client)).toContain('axios');
      for (const { iri, url } of sent) expect(requestLines(iri)).toEqual(requestLines(url));
    });
    return;
  }

  test.each(['node:http', 'node:https'])('%s refuses /Dürst, naming toURL()', (client) => {
    expect(clients[client].latin1.iri).toEqual({
      error: expect.stringContaining('toURL()'),
      heads: [],
    });
  });

  test('iri-url/node names each file, and gives its path again', () => {
    for (const { client, kind, url } of listOf(files.readers)) {
      expect([client, url]).toEqual([
        client,
        { result: expect.stringContaining(FILE_NAMES[kind]) },
      ]);
    }
    expect(files.pathsAgain).toEqual(Object.values(filePaths));
  });
});
