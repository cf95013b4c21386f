// The program of each guide, run as its page says.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { LOOPBACK, useServer } from '../http/servers.js';
import { codeBlocksOf } from '../support/examples.js';
import { scratchFolder, withoutTypes } from '../support/run-examples.js';
import { programsOf, read } from './pages.js';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function save(guide) {
  const path = join(folder, `${guide}.mjs`);
  writeFileSync(path, withoutTypes(programsOf(`docs/guide-${guide}.md`)[0]));
  return path;
}

const outputOf = async (...args) => (await promisify(execFile)(process.execPath, args)).stdout;

test('the chat prints what its page shows', async () => {
  const [shown] = codeBlocksOf(read('docs/guide-chat.md'), 'text');
  expect(await outputOf(save('chat'))).toBe(shown);
});

describe('the server', () => {
  let origin, server;
  beforeAll(async () => {
    const placeholder = createServer().listen(0, LOOPBACK);
    await once(placeholder, 'listening');
    const { port } = placeholder.address();
    await once(placeholder.close(), 'close');
    origin = `http://${LOOPBACK}:${port}`;
    server = spawn(process.execPath, [save('server')], { env: { ...process.env, PORT: port } });
    await once(server.stdout, 'data');
  });
  afterAll(() => server.kill());

  const request = (method, target) => fetch(origin + target, { method, redirect: 'manual' });

  test("answers its page's requests as the page says", async () => {
    const page = read('docs/guide-server.md');
    for (const [, path, address] of page.matchAll(/POST '.*?:3000(.*?)'.*'address=(.*)'/g)) {
      const query = new URLSearchParams({ address });
      expect((await request('POST', `${path}?${query}`)).status).toBe(303);
    }
    const [, target, shown] = /^curl '.*?:3000(.*)' # (.*)/m.exec(page);
    expect(await (await request('GET', target)).text()).toBe(`${shown}\n`);
  });

  test.each([
    ['/東京', () => `${origin}/%E6%9D%B1%E4%BA%AC`],
    ['//b.example/', () => '/'],
    ['blob:ORIGIN/', () => '/'],
    ['ORIGIN@b.example/', () => '/'],
  ])('redirects for next=%s', async (next, expected) => {
    const query = `address=https://a.example&next=${next.replace('ORIGIN', origin)}`;
    const response = await request('POST', `/しおり/a?${query}`);
    expect(response.headers.get('location')).toBe(expected());
  });

  test.each([
    ['POST', '/しおり/a?address=javascript:alert(1)', 400],
    ['POST', '/しおり/a', 400],
    ['GET', '/しおり/a/b', 404],
    ['GET', '/しおり/a%2Fb%E9', 200],
    ['PUT', '/しおり/a', 404],
  ])('answers %s %s with %i', async (method, target, status) => {
    expect((await request(method, target)).status).toBe(status);
  });
});

describe('the crawler', () => {
  const html = (charset, body) => [200, { 'Content-Type': `text/html${charset}` }, body];
  const SITE = {
    '/': html(
      '; charset=utf-8',
      '<a href="café"></a><a href="caf%c3%a9#a"></a><a href="/old"></a><a href="http://["></a><a href="mailto:a@b.example"></a>',
    ),
    '/caf%C3%A9': html(
      '',
      Buffer.from('<meta charset="latin1"><base href="/de/"><a href="Grüße?q=Größe">', 'latin1'),
    ),
    '/old': [302, { Location: '/f\xC3\xAAte' }, ''],
    '/de/Gr%C3%BC%C3%9Fe?q=Gr%F6%DFe': [200, {}, ''],
  };
  const port = useServer(() =>
    createServer(({ url }, response) => {
      const [status, headers, body] = SITE[url] ?? [404, {}, ''];
      response.writeHead(status, headers).end(Buffer.from(body));
    }),
  );

  test('visits each page once, as a browser would request it', async () => {
    const origin = `http://${LOOPBACK}:${port()}`;
    const output = await outputOf(save('crawler'), origin);
    expect(output.replaceAll(origin, '').trim().split('\n')).toEqual([
      '200 /',
      '200 /café',
      '302 /old',
      '200 /de/Grüße?q=Gr%F6%DFe',
      '404 /fête',
    ]);
  });
});
