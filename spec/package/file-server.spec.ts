import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { getRaw, MAIN, startFileServer, startProgram, writeFiles } from '../support/file-server.js';
import { ROOT, temporaryFolder } from '../support/project.js';

const APP = `import express from 'express';
  import { findNames } from './find-names.mjs';
  const site = process.env.INIT_CWD + '/site';
  const app = express();
  app.use('/files', findNames(site), express.static(site));
  app.use('/{:a}/mounted', findNames(site));
  app.use('/last', express.static(site, { extensions: ['png'] }), findNames(site));
  app.use(findNames(site + '/nowhere'), findNames(site + '/a.png'));
  app.use(findNames(site), express.static(site, { redirect: false }));
  app.get('/docs', (request, response) => response.send('route'));
  app.all('/api/:name', (request, response) => response.send(request.params.name));
  const server = app.listen(0, '127.0.0.1', () =>
    console.log('http://127.0.0.1:' + server.address().port + '/'));`;

let folder, server;

beforeAll(() => {
  folder = temporaryFolder();
  const names = ['cafe\u0301.txt', 'côte/index.html', 'coté/index.html', '.env', 'a.png'];
  names.push('A/a', 'docs/a', '[a]+b,c=d@2x.txt', '100%');
  writeFiles(join(folder, 'site'), Object.fromEntries(names.map((name) => [name, name])));
  for (const name of ['\xE3\xE5\xE7', '\x93\xFA\x96{\x8C\xEA\x81\x42\x8F\xAC\x90\xE0'])
    writeFileSync(Buffer.from(`${folder}/site/docs/${name}.txt`, 'latin1'), '');
  writeFiles(folder, { secret: '', 'site/big': Buffer.alloc(2 ** 24) });
});

afterAll(() => rmSync(folder, { recursive: true }));

describe('the middleware, copied alone in front of express.static', () => {
  beforeAll(async () => {
    writeFiles(folder, { 'app.mjs': APP });
    copyFileSync(join(MAIN, '../find-names.mjs'), join(folder, 'find-names.mjs'));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(ROOT, join(folder, 'node_modules/iri-url'));
    symlinkSync(join(ROOT, 'node_modules/express'), join(folder, 'node_modules/express'));
    server = await startProgram([join(folder, 'app.mjs')], folder);
  });
  afterAll(() => server?.stop());

  test.each(['', '/files'])(
    'serves a decomposed name to a composed request at "%s"',
    async (base) => {
      const { location } = await getRaw(server, `${base}/caf%C3%A9.txt?a=1`);
      expect(location).toBe(`${base}/cafe%CC%81.txt?a=1`);
      expect(await getRaw(server, location)).toMatchObject({ status: 200, body: 'cafe\u0301.txt' });
    },
  );

  test('offers the choice, as text', async () => {
    const { status, links, body } = await getRaw(server, '/files/cote?"<i>&lt');
    const rest = '/?&#34;&#60;i&#62;&#38;lt';
    expect([status, ...links]).toEqual([300, `/files/cot%C3%A9${rest}`, `/files/c%C3%B4te${rest}`]);
    expect(body).not.toContain('<i>');
  });

  test.each([
    ['/c%C3%B4te/', { status: 200, body: 'côte/index.html' }],
    ['/api/a%2Fb', { status: 200, body: 'a/b' }],
    ['/files', { status: 301, location: '/files/' }],
    ['/docs', { status: 200, body: 'route' }],
    ['/[a]+b,c=d@2x.txt', { status: 200 }],
    ['/100%', { location: '/100%25' }],
    ['/A.png?x=[1]&y=a|b', { location: '/a.png?x=[1]&y=a|b' }],
    ['/last/a', { status: 200, body: 'a.png' }],
    ['/last/A.png', { location: '/last/a.png' }],
    ['/.ENV', { status: 404 }],
    ['/.env', { status: 404 }],
    ['/\\a/mounted/A.png', { location: '/%5Ca/mounted/a.png' }],
    ['//mounted/A.png', { location: '/mounted/a.png' }],
  ])('answers %s with %j', async (target, answer) => {
    expect(await getRaw(server, target)).toMatchObject(answer);
  });
});

test.each([
  [[], 'Name one folder'],
  [['nowhere'], 'There is no folder at'],
  [['secret'], 'There is no folder at'],
  [['site', '--port', 'x'], 'The port "x"'],
  [['site', '--encodings', 'klingon'], '"klingon"'],
  [['site', '--charset', 'klingon'], '"klingon"'],
  [['site', '--locale', '?'], 'Invalid locale'],
])('does not start with %j', (args, message) => {
  const env = { ...process.env, INIT_CWD: folder };
  const result = spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test.each(['--help', '-h'])('%s prints the usage', (option) => {
  const result = spawnSync(process.execPath, [MAIN, option], { encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage/), stderr: '' });
});

describe('with --charset and --encodings', () => {
  beforeAll(async () => {
    server = await startFileServer(
      'site',
      folder,
      '--charset',
      'iso-8859-16',
      '--encodings',
      'windows-1255',
    );
  });
  afterAll(() => server?.stop());

  test.each([
    ['/cafe%CC%81.txt', 'text/plain; charset=iso-8859-16'],
    ['/c%C3%B4te/', 'text/html; charset=iso-8859-16'],
    ['/a.png', 'image/png'],
    ['/', 'text/html; charset=utf-8'],
  ])('%s has the type %s', async (target, type) => {
    expect((await getRaw(server, target)).field('Content-Type')).toBe(type);
  });

  test.each([
    ['in the encoding given', '\u05D3\u05D5\u05D7'],
    ['in another, where that does not fit', '日本語。小説'],
  ])('a name on disk is shown and found %s', async (_, stem) => {
    expect((await getRaw(server, '/docs/')).body).toContain(`<bdi>${stem}</bdi>`);
    expect((await getRaw(server, encodeURI(`/docs/${stem}.txt`))).status).toBe(301);
  });
});

test('answers 404 while its folder is gone', async () => {
  mkdirSync(join(folder, 'brief'));
  const brief = await startFileServer('brief', folder);
  rmSync(join(folder, 'brief'), { recursive: true });
  const answers = await Promise.all(['/', '/a'].map((target) => getRaw(brief, target)));
  await brief.stop();
  expect(answers.map(({ status }) => status)).toEqual([404, 404]);
});

describe('pipelined requests', () => {
  beforeAll(async () => {
    server = await startFileServer('site', folder);
  });
  afterAll(() => server?.stop());

  function openCopies() {
    const descriptors = `/proc/${server.pid}/fd`;
    return readdirSync(descriptors).filter((name) => {
      try {
        return readlinkSync(join(descriptors, name)).endsWith('/big');
      } catch {
        return false; // It was closed meanwhile.
      }
    }).length;
  }

  const withProc = existsSync('/proc/self/fd') ? test : test.skip;
  withProc('leave no file open when the client hangs up', async () => {
    const socket = connect(server.port, '127.0.0.1');
    socket.write(`GET /big HTTP/1.1\r\nHost: localhost\r\n\r\n`.repeat(20));
    await once(socket, 'readable');
    await getRaw(server, '/a.png');
    expect(openCopies()).toBe(1);
    socket.destroy();
    for (let tries = 0; tries < 100 && openCopies() > 0; tries++) await setTimeout(50);
    expect(openCopies()).toBe(0);
  });
});
