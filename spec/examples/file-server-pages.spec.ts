import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRaw, startFileServer, writeFiles } from '../support/file-server.js';
import { temporaryFolder } from '../support/project.js';

let folder, server;

const create = (...paths) =>
  writeFiles(folder, Object.fromEntries(paths.map((path) => [path, ''])));
const get = (target) => getRaw(server, target);

beforeAll(async () => {
  folder = temporaryFolder();
  create('docs/report.txt', 'docs/reports-2024.pdf', 'docs/zoo.txt', 'docs/東京都.txt');
  create('côte/both', 'coté/both', 'côte/one', 'côte/é', 'côte/è', 'coté/ê', 'cöte');
  create('docs/A.txt', 'docs/table.png', 'docs/ｗｉｄｅ.txt', 'docs/hid\u200Bden.txt');
  writeFileSync(Buffer.from(`${folder}/docs/caf\xE9.txt`, 'latin1'), '');
  server = await startFileServer('.', folder);
});

afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true });
});

test.each([
  ['/docs/reprot.txt', ['/docs/report.txt', '/docs/']],
  ['/docs/report', ['/docs/report.txt', '/docs/reports-2024.pdf', '/docs/']],
  ['/docs/apple.png', ['/docs/']],
  ['/docs/z.txt', ['/docs/']],
  ['/docs/a.png', ['/docs/A.txt', '/docs/']],
  ['/docs/caf%C3%A9s.txt', ['/docs/caf%E9.txt', '/docs/']],
  ['/docs/wide.txt', ['/docs/ｗｉｄｅ.txt', '/docs/']],
  ['/docs/hidden.txt', ['/docs/hid%E2%80%8Bden.txt', '/docs/']],
  ['/DOCS/zoo.html', ['/docs/zoo.txt', '/docs/']],
  ['/docs/%E6%9D%B1%E4%BA%AC', ['/docs/東京都.txt', '/docs/']],
  ['/docs/zoo.txt/more', ['/docs/zoo.txt', '/docs/']],
  ['/docs/%u6771%u4EAC%u90FD.txt', ['/docs/東京都.txt', '/docs/']],
  ['/docs/%93%8C%8B%9E.txt', ['/docs/東京都.txt', '/docs/']],
  ['/docs/%FF%81%00:%', ['/docs/']],
  ['/docs/quux.txt', ['/docs/']],
  ['/dosc/zoo.txt', ['/docs/', '/']],
])('offers what is nearest to %s', async (target, links) => {
  expect(await get(target)).toMatchObject({ status: 404, links });
});

test.each([
  ['/cote/both', 300, ['/coté/both', '/côte/both'].map(encodeURI)],
  ['/cote/e', 300, ['/coté/ê', '/côte/è', '/côte/é'].map(encodeURI)],
  ['/cote/one', 301, []],
  ['/cote/zzz', 404, ['/coté/']],
])('offers only links that work for %s', async (target, status, links) => {
  expect(await get(target)).toMatchObject({ status, links });
  for (const link of links) expect((await get(encodeURI(decodeURI(link)))).status).toBe(200);
});

test('does not multiply the ways through links that lead back', async () => {
  create('loop/end');
  for (const name of ['é', 'è']) symlinkSync('.', join(folder, 'loop', name));
  const { location } = await get(`/loop/${'e/'.repeat(60)}end`);
  expect(location).toBe(`/loop/${'%C3%A8/'.repeat(60)}end`);
});

test('sorts folders first, and then by letter and number', async () => {
  const names = ['z/', 'apple', 'Banana', 'éclair', 'fig2', 'fig10'];
  create(...names.map((name) => `sorted/${name.replace('/', '/a')}`));
  expect((await get('/sorted/')).links).toEqual(['../', ...names]);
});

test.each([
  ['a b', []],
  [' a  b ', ['U+0020', 'U+0020', 'U+0020', 'U+0020']],
  ['a\xA0\u200B\u3164\u2800\uE000', ['U+00A0', 'U+200B', 'U+3164', 'U+2800', 'U+E000']],
  ['a\u200Db\uFE0F', ['U+200D', 'U+FE0F']],
  ['\u0645\u06CC\u200C\u0631\u0648\u0645', []],
  ['👩\u200D💻❤\uFE0F', []],
  ['\u0301a', ['U+0301']],
])('marks what is hidden in %j', async (name, marks) => {
  const { body } = await get(`/${encodeURIComponent(name)}`);
  expect(body.match(/(?<=<mark>)[^<]*/g) ?? []).toEqual(marks);
});

test.each([
  ['normalization', 'caf\xE9', 'cafe\u0301'],
  ['script', 'bank', 'b\u0430nk'],
  ['width', 'a b', 'a\u3000b'],
  ['direction', '\u05D0 1', '1 \u05D0'],
  ['selector', '葛', '葛\u{E0100}'],
])('spells out two names that differ only in %s', async (kind, ...names) => {
  create(...[...names, 'other'].map((name) => `${kind}/${name}`));
  const { body } = await get(`/${kind}/`);
  expect(body.match(/(?<=<code>)[^<]*/g).sort()).toEqual(names.map(encodeURIComponent).sort());
});

test.each([
  ['\u05D0 1.2.2024.txt', ['\u05D0 1.2.2024', 'txt']],
  ['\u05D0 1.2.2024', ['\u05D0 1.2.2024']],
  ['\u05D0.\u05D1. \u05D2', ['\u05D0.\u05D1. \u05D2']],
  ['\u05D0 example.com.txt', ['\u05D0 example.com', 'txt']],
  ['\u05D0 2024.tar.gz', ['\u05D0 2024', 'tar.gz']],
  ['\u05D0.7z', ['\u05D0', '7z']],
])('isolates %j only before its extension', async (name, parts) => {
  const { body } = await get(`/${encodeURIComponent(name)}`);
  expect(body.match(/(?<=<bdi>)[^<]+/g)).toEqual(parts);
});

test('heads a name that is not UTF-8 by the guess, with its bytes below', async () => {
  create('old/a');
  writeFileSync(Buffer.from(`${folder}/old/\x93\xFA\x96{.txt`, 'latin1'), '');
  const { body } = await get('/old/');
  const [, label, note] = /href="%93[^>]*>(.*)<\/a><small>(.*)<\/small>/.exec(body);
  const texts = [label, note].map((html) => html.replace(/<[^>]*>/g, ''));
  expect(texts).toEqual(['日本.txt', 'guessed from 0x930xFA0x96{.txt']);
});

test('spells out choices that look the same', async () => {
  create('same/caf\xE9.txt', 'same/cafe\u0301.txt');
  writeFileSync(Buffer.from(`${folder}/same/caf\xE9.txt`, 'latin1'), '');
  const { body } = await get('/same/cafe.txt');
  expect(body.match(/(?<=<code>)[^<]*/g).sort()).toEqual(
    ['caf%C3%A9', 'caf%E9', 'cafe%CC%81'].map((name) => `/same/${name}.txt`),
  );
});
