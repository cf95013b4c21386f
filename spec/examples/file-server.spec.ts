import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN, sendRaw, startFileServer } from '../support/file-server.js';
import { temporaryFolder } from '../support/project.js';

let folder, server;

beforeAll(async () => {
  folder = temporaryFolder();
  const files = [
    ...['secret', 'site-private/secret', 'site/caf\xE9.txt', 'site/日本/表.txt', 'site/100%'],
    ...['site/côte/a', 'site/coté/a', 'site/<b>"&\r\nX: y', 'site/a\u202Etxt', 'site/\\x/a'],
  ];
  for (const file of files) {
    mkdirSync(join(folder, file, '..'), { recursive: true });
    writeFileSync(join(folder, file), `text of ${file}`);
  }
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

/** Sends the target as it is, one byte to a character, which no HTTP client would. */
function ask(target, method = 'GET') {
  return send(`${method} ${target} HTTP/1.0\r\n\r\n`);
}

function send(request, to = server) {
  return sendRaw(request, to);
}

test.each([
  ['/caf%C3%A9.txt', 'text of site/caf\xE9.txt'],
  ['/caf%C3%A9.txt?a=%E9', 'text of site/caf\xE9.txt'],
  ['/100%25', 'text of site/100%'],
  ['/old%E9', 'Latin-1'],
  ['/empty', ''],
  ['/inside/%E8%A1%A8.txt', 'text of site/日本/表.txt'],
])('serves %s', async (target, body) => {
  expect(await ask(target)).toMatchObject({ status: 200, body });
});

test.each([
  ['/cafe%CC%81.txt', '/caf%C3%A9.txt'],
  ['/caf%c3%a9.txt', '/caf%C3%A9.txt'],
  ['/caf%E9.txt', '/caf%C3%A9.txt'],
  ['/caf\xE9.txt', '/caf%C3%A9.txt'],
  ['/\x93\xFA\x96{?\xE9', '/%E6%97%A5%E6%9C%AC/?%E9'],
  ['/CAFE.TXT?a=1&b=%E9', '/caf%C3%A9.txt?a=1&b=%E9'],
  ['/caf%C3%A9.txt/', '/caf%C3%A9.txt'],
  ['/%93%FA%96{/%95\\.txt', '/%E6%97%A5%E6%9C%AC/%E8%A1%A8.txt'],
  ['/%C6%FC%CB%DC', '/%E6%97%A5%E6%9C%AC/'],
  ['/100%', '/100%25'],
  ['/old%e9', '/old%E9'],
  ['//', '/'],
  ['//\\x', '/%5Cx/'],
  ['/%3CB%3E%22&%0D%0AX:%20y', '/%3Cb%3E%22%26%0D%0AX%3A%20y'],
])('redirects %j to its true address', async (target, location) => {
  expect(await ask(target)).toMatchObject({ status: 301, location });
  expect((await ask(location)).status).toBe(200);
});

test.each([
  ['//a.example/\xE9', '/a.example/%E9'],
  ['/\\a.example/\xE9', '/%5Ca.example/%E9'],
])('keeps %j on its own host', async (target, location) => {
  expect(await ask(target)).toMatchObject({ status: 301, location });
});

test.each(['*', '/a b', '/\x01'])('refuses the target %j', async (target) => {
  expect((await ask(target)).status).toBe(400);
});

test('offers a choice that keeps the rest of the request, as text', async () => {
  expect(await ask('/cote/a?"<i>')).toMatchObject({
    status: 300,
    links: ['/coté/a?%22%3Ci%3E', '/côte/a?%22%3Ci%3E'],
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

test('answers HEAD without a body, and no other method', async () => {
  const { head, body } = await ask('/old%E9', 'HEAD');
  expect([head, body]).toEqual([expect.stringContaining('Content-Length: 7'), '']);
  expect((await ask('/empty', 'DELETE')).status).toBe(405);
});

test('sees a file that comes later', async () => {
  expect((await ask('/%5Cx/A')).status).toBe(301);
  writeFileSync(join(folder, 'site/\\x/A'), 'new');
  expect((await ask('/%5Cx/A')).body).toBe('new');
});

test.each([
  [[], 'Name one folder'],
  [['nowhere'], 'There is no folder at'],
  [['secret'], 'There is no folder at'],
  [['site', '--port', 'x'], 'The port "x"'],
  [['site', '--encodings', 'klingon'], '"klingon"'],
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

describe('the host that a request names', () => {
  const statusesFor = (host) =>
    Promise.all(
      [
        `GET /empty HTTP/1.0\r\nHost: ${host}\r\n\r\n`,
        `GET http://${host}/empty HTTP/1.0\r\nHost: localhost\r\n\r\n`,
        `GET /caf\xE9.txt HTTP/1.0\r\nhost: ${host}\r\n\r\n`,
      ].map(async (request) => (await send(request)).status),
    );

  test.each(['localhost', 'LOCALHOST:80', '127.0.0.1:8080', '[::1]:80'])(
    'may be %s',
    async (host) => {
      expect(await statusesFor(host)).toEqual([200, 200, 301]);
    },
  );

  test.each(['a.example', 'localhost.a.example', '127.0.0.1.a.example:80'])(
    'may not be %s',
    async (host) => {
      expect(await statusesFor(host)).toEqual([403, 403, 403]);
    },
  );

  test.each(['localhost:1@a.example', 'localhost:x', '[::1', '[x]'])(
    'is malformed as %s',
    async (host) => {
      expect(await statusesFor(host)).toEqual([400, 400, 400]);
    },
  );

  test('must be known before a redirect tells of a file', async () => {
    expect((await send('GET /caf\xE9.txt HTTP/1.1\r\n')).location).toBe('/caf%E9.txt');
  });
});

describe('with a folder of its own', () => {
  let home, own;
  const get = (target) => send(`GET ${target} HTTP/1.0\r\n\r\n`, own);

  beforeEach(() => {
    home = mkdtempSync(join(folder, 'own-'));
    for (const file of ['site/a/b/file', 'outside/b/file', 'outside/b/secret']) {
      mkdirSync(join(home, file, '..'), { recursive: true });
      writeFileSync(join(home, file), file);
    }
  });
  afterEach(() => own?.stop());

  /** Makes site/a a link to outside, just as the server calls `call` on site/`path`. */
  const swapping = ({ hasProc, call, path, isUndone = false }) => `({ fs }) => {
    const at = (path) => process.env.INIT_CWD + '/' + path;
    if (!${hasProc}) fs.promises.readlink = () => Promise.reject(new Error('No /proc'));
    const original = fs.promises.${call};
    fs.promises.${call} = async (path, options) => {
      if (!fs.realpathSync(path).endsWith('/site/${path}')) return original(path, options);
      fs.renameSync(at('site/a'), at('site/moved'));
      fs.symlinkSync(at('outside'), at('site/a'));
      const result = await original(path, options);
      if (${isUndone}) {
        fs.unlinkSync(at('site/a'));
        fs.renameSync(at('site/moved'), at('site/a'));
      }
      return result;
    };
  }`;

  describe.each([true, false])('when a parent is swapped for a link (/proc: %s)', (hasProc) => {
    test.each([
      ['/a/b/file', false],
      ['/a/b/file', true],
      ['/a/b/', false],
      ['/a/b/', true],
    ])('has nothing at %s (swapped back: %s)', async (target, isUndone) => {
      const path = target.replace(/^\/|\/$/g, '');
      own = await startFileServer(
        'site',
        home,
        swapping({ hasProc, call: 'open', path, isUndone }),
      );
      expect((await get('/a/')).links).toEqual(['../', 'b/']);
      expect((await get(target)).status).toBe(404);
    });

    test('lists the folder that it opened, or none', async () => {
      own = await startFileServer(
        'site',
        home,
        swapping({ hasProc, call: 'readdir', path: 'a/b' }),
      );
      const isPinned = hasProc && process.platform === 'linux';
      expect((await get('/a/b/')).links).toEqual(isPinned ? ['../', 'file'] : []);
    });
  });

  test('spells out choices that look the same', async () => {
    for (const name of ['caf\xE9.txt', 'cafe\u0301.txt'])
      writeFileSync(join(home, 'site', name), '');
    own = await startFileServer('site', home);
    const { body } = await get('/cafe.txt');
    expect(body.match(/(?<=<code>)[^<]*/g)).toEqual(['cafe%CC%81.txt', 'caf%C3%A9.txt']);
  });

  test('reads a folder once for a request, and indexes it once until it changes', async () => {
    symlinkSync('.', join(home, 'site/s'));
    const logging = `({ fs, NameIndex }) => {
      for (const [owner, key] of [[fs.promises, 'readdir'], [NameIndex.prototype, 'add']]) {
        const original = owner[key];
        owner[key] = function (...args) {
          fs.appendFileSync(process.env.INIT_CWD + '/log', key + ' ');
          return original.apply(this, args);
        };
      }
    }`;
    own = await startFileServer('site', home, logging);
    const target = `/${'S/'.repeat(20)}NEW`;
    expect([(await get(target)).status, (await get(target)).status]).toEqual([404, 404]);
    expect(readFileSync(join(home, 'log'), 'utf8')).toBe('readdir add add readdir ');

    writeFileSync(join(home, 'site/new'), '');
    expect((await get(target)).location).toBe(`/${'s/'.repeat(20)}new`);
  });
});
