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
import { programsOf, read } from '../docs/pages.js';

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
      Buffer.from(
        `${' '.repeat(1100)}<meta charset="latin2"><base href="/de/"><a href="Grüße?q=Größe"></a><a href="\xB1">`,
        'latin1',
      ),
    ),
    '/old': [302, { Location: '/f\xC3\xAAte' }, ''],
    '/de/Gr%C3%BC%C3%9Fe?q=Gr%F6%DFe': [200, { 'Content-Type': 'html' }, ''],
    '/%c3%a8': [301, { Location: '/%C3%A8' }, ''],
    '/%C3%A8': [200, { 'Content-Type': ['text/html', 'text/html'], Location: '/a' }, '<a href=b>'],
    '/many': html('', Array.from({ length: 120 }, (_, i) => `<a href=${i}></a>`).join('')),
    '/cut': [200, { 'Content-Encoding': 'gzip' }, 'plain'],
  };
  const port = useServer(() =>
    createServer(({ url }, response) => {
      const [status, headers, body] = SITE[url] ?? [404, {}, ''];
      response.writeHead(status, headers).end(Buffer.from(body));
    }),
  );

  async function crawl(path) {
    const origin = `http://${LOOPBACK}:${port()}`;
    const output = await outputOf(save('crawler'), origin + path);
    return output.replaceAll(origin, '').trim().split('\n');
  }

  test('visits each page once, as a browser would request it', async () => {
    expect(await crawl('/')).toEqual([
      '200 /',
      '200 /café',
      '302 /old -> /fête',
      '200 /de/Grüße?q=Gr%F6%DFe',
      '404 /de/ą',
      '404 /fête',
    ]);
  });

  test('follows a redirect that changes only the spelling', async () => {
    expect(await crawl('/%c3%a8')).toEqual(['301 /è -> /è', '200 /è', '404 /b']);
  });

  test('says where it stops, and why a request failed', async () => {
    expect((await crawl('/many')).slice(99)).toEqual(['404 /98', 'Stopped with 21 pages to go.']);
    await expect(crawl('/cut')).rejects.toMatchObject({
      stdout: expect.stringMatching(/^--- .*incorrect header check/),
      code: 1,
    });
  });
});
