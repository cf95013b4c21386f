import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRaw, sendRaw, startFileServer, writeFiles } from '../support/file-server.js';
import { temporaryFolder } from '../support/project.js';

let folder, server;

beforeAll(async () => {
  folder = temporaryFolder();
  const files = [
    ...['secret', 'site-private/secret', 'site/caf\xE9.txt', 'site/日本/表.txt', 'site/100%'],
    ...['site/côte/a', 'site/coté/a', 'site/<b>"&\r\nX: y', 'site/a\u202Etxt', 'site/\\x/a'],
  ];
  writeFiles(folder, Object.fromEntries(files.map((file) => [file, `text of ${file}`])));
  writeFileSync(join(folder, 'site/empty'), '');
  writeFileSync(Buffer.concat([Buffer.from(`${folder}/site/old`), Buffer.of(0xe9)]), 'Latin-1');
  const links = {
    up: '..',
    out: '../secret',
    sibling: '../site-private',
    chain: 'out',
    broken: 'nowhere',
    loop: 'loop',
    inside: '日本',
  };
  for (const [name, target] of Object.entries(links))
    symlinkSync(target, join(folder, 'site', name));
  server = await startFileServer('site', folder);
});

afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true });
});

const ask = (target, ...fields) => getRaw(server, target, ...fields);
const create = (files) => writeFiles(join(folder, 'site'), files);

test.each([
  ['/caf%C3%A9.txt', 'text of site/caf\xE9.txt'],
  ['/caf%C3%A9.txt?a=%E9', 'text of site/caf\xE9.txt'],
  ['/100%25', 'text of site/100%'],
  ['/caf%c3%a9%2Etxt', 'text of site/caf\xE9.txt'],
  ['/old%E9', 'Latin-1'],
  ['/old%e9', 'Latin-1'],
  ['/empty', ''],
  ['/inside/%E8%A1%A8.txt', 'text of site/日本/表.txt'],
])('serves %s', async (target, body) => {
  expect(await ask(target)).toMatchObject({ status: 200, body });
});

test.each([
  ['/cafe%CC%81.txt', '/caf%C3%A9.txt'],
  ['/caf%E9.txt', '/caf%C3%A9.txt'],
  ['/EMPTY?[|]\\100%&%41#', '/empty?[|]\\100%&%41#'],
  ['http://localhost/EMPTY', '/empty'],
  ['/CAFE.TXT?a=1&b=%E9', '/caf%C3%A9.txt?a=1&b=%E9'],
  ['/caf%C3%A9.txt/', '/caf%C3%A9.txt'],
  ['/%93%FA%96{/%95\\.txt', '/%E6%97%A5%E6%9C%AC/%E8%A1%A8.txt'],
  ['/%C6%FC%CB%DC', '/%E6%97%A5%E6%9C%AC/'],
  ['/100%', '/100%25'],
  ['/old%C3%A9', '/old%E9'],
  ['/inside?a', '/inside/?a'],
  ['//\\x', '/%5Cx/'],
  ['/%3CB%3E%22&%0D%0AX:%20y', '/%3Cb%3E%22%26%0D%0AX%3A%20y'],
])('redirects %j to its true address', async (target, location) => {
  expect(await ask(target)).toMatchObject({ status: 301, location });
  expect((await ask(location)).status).toBe(200);
});

test('offers a choice that keeps the rest of the request, as text', async () => {
  expect(await ask('/cote/a?"<i>')).toMatchObject({
    status: 300,
    links: ['cot%C3%A9', 'c%C3%B4te'].map((name) => `/${name}/a?&#34;&#60;i&#62;`),
  });
});

test.each([
  ...['/../secret', '/%2e%2e/secret', '/..%2Fsecret', '/..%5Csecret', '/%252e%252e/secret'],
  ...['/%C0%AE%C0%AE/secret', '/inside/../../secret', '/%00', '/empty/a', '/nothing'],
  ...['/up/secret', '/up/', '/out', '/OUT', '/chain', '/sibling/secret', '/broken', '/loop'],
])('has nothing at %s', async (target) => {
  expect((await ask(target)).status).toBe(404);
});

test('lists readable links, names as text, and nothing from outside', async () => {
  const { links, body } = await ask('/');
  expect(links).toEqual([
    ...['%5Cx/', 'coté/', 'côte/', 'inside/', '日本/', '%3Cb%3E%22%26%0D%0AX%3A%20y', '100%25'],
    ...['a%E2%80%AEtxt', 'café.txt', 'empty', 'old%E9'],
  ]);
  expect(body).toContain('>&#60;b&#62;&#34;&#38;<mark>U+000D</mark><mark>U+000A</mark>X: y<');
  expect(body).not.toContain('\u202E');
});

test.each(['/old%E9', '/100%25', '/'])(
  'answers HEAD %s with no body, and no DELETE',
  async (target) => {
    const askBy = (method) =>
      sendRaw(`${method} ${target} HTTP/1.0\r\nHost: localhost\r\n\r\n`, server);
    expect(await askBy('HEAD')).toMatchObject({ status: 200, body: '' });
    expect((await askBy('DELETE')).status).toBe(405);
  },
);

test('sees a file that comes later', async () => {
  expect((await ask('/%5Cx/A')).status).toBe(301);
  writeFileSync(join(folder, 'site/\\x/A'), 'new');
  expect((await ask('/%5Cx/A')).body).toBe('new');
  expect((await ask('/%5Cx/%C3%81')).links).toEqual(['/%5Cx/A', '/%5Cx/a']);
});

test.each([
  ...['localhost', 'LOCALHOST:80', 'a.localhost', '127.0.0.1:8080', '[::1]:80'].map((host) => [
    host,
    200,
  ]),
  ...['a.example', 'alocalhost', 'localhost.a.example', '127.0.0.1.a.example:80'].map((host) => [
    host,
    403,
  ]),
  ...['a.example@localhost', '[::1', ''].map((host) => [host, 403]),
])('with the Host %j, answers %i', async (host, status) => {
  const request = `GET /empty HTTP/1.0\r\nHost: ${host}\r\n\r\n`;
  expect((await sendRaw(request, server)).status).toBe(status);
});

describe('a name that starts with a dot', () => {
  beforeAll(() => {
    const names = ['.env', '.git/config', 'a/.env', '.well-known/a.txt', '.well-known/.env'];
    create(Object.fromEntries(names.map((name) => [`dots/${name}`, name])));
    const links = { settings: '.env', repository: '.git', '.link': 'a', 'a/index.html': '../.env' };
    for (const [name, target] of Object.entries(links))
      symlinkSync(target, join(folder, 'site/dots', name));
  });

  test.each([
    ...['.env', '.ENV', 'env', '%2Eenv', '.%C3%A9nv', '.git', '.git/', '.git/config', '.link/'],
    ...['.git%2Fconfig', 'a/.env', 'a/env', '.well-known/.env', 'settings', 'repository/config'],
  ])('is neither found nor suggested at %s', async (target) => {
    const { status, links } = await ask(`/dots/${target}`);
    expect([status, links.length]).toEqual([404, 1]);
  });

  test('is not listed, nor served as an index page', async () => {
    expect((await ask('/dots/')).links).toEqual(['../', '.well-known/', 'a/']);
    expect((await ask('/dots/a/')).links).toEqual(['../']);
  });

  test('is served if it is .well-known', async () => {
    expect((await ask('/dots/.well-known/a.txt')).body).toBe('.well-known/a.txt');
  });
});

test('serves index.html for its folder, unless it is a link out', async () => {
  create({ 'home/index.html': 'Home', 'away/a': '' });
  symlinkSync('../../secret', join(folder, 'site/away/index.html'));
  expect((await ask('/HOME')).location).toBe('/home/');
  expect((await ask('/home/')).body).toBe('Home');
  expect((await ask('/away/')).links).toEqual(['../', 'a']);
});

test('serves a name with dots between backslashes', async () => {
  create({ 'a\\..\\b': 'here' });
  expect((await ask('/a%5C..%5Cb')).body).toBe('here');
});

test('answers ranges and conditions', async () => {
  create({ digits: '0123456789' });
  expect(await ask('/digits', 'Range: bytes=2-4')).toMatchObject({ status: 206, body: '234' });
  const past = await ask('/digits', 'Range: bytes=20-');
  expect([past.status, past.field('Content-Range')]).toEqual([416, 'bytes */10']);
  expect((await ask('/digits', 'If-Match: "x"')).status).toBe(412);
  const tag = (await ask('/digits')).field('ETag');
  expect((await ask('/digits', `If-None-Match: ${tag}`)).status).toBe(304);
});

test.each([
  ['a.txt', 'text/plain; charset=utf-8'],
  ['a.mjs', 'text/javascript; charset=utf-8'],
  ['README', 'text/plain; charset=utf-8'],
  ['a.HTM', 'text/html'],
  ['a.svg', 'image/svg+xml'],
  ['a.unheard-of', 'application/octet-stream'],
  ['\xE9.png', 'image/png'],
])('gives %s the type %s', async (name, type) => {
  writeFileSync(Buffer.from(join(folder, 'site', name), 'latin1'), '');
  expect((await ask(`/${escape(name)}`)).field('Content-Type')).toBe(type);
});
