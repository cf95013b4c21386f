import { once } from 'node:events';
import { existsSync, readdirSync, readlinkSync, rmSync, utimesSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sendRaw, startFileServer, writeFiles } from '../support/file-server.js';
import { temporaryFolder } from '../support/project.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const HOST = 'Host: localhost\r\n';
const MODIFIED = 'Sun, 06 Nov 1994 08:49:37 GMT';
const EARLIER = 'Sun, 06 Nov 1994 08:49:36 GMT';

// Name, content, the type for a program, and the type for a browser where that differs.
const TYPES = [
  ['a.html', '<p>é', 'text/html; charset=utf-8'],
  ['a.HTM', '<p>é', 'text/html; charset=utf-8'],
  ['a.svg', '<svg/>', 'image/svg+xml; charset=utf-8'],
  ['a.mjs', '"é"', 'text/javascript; charset=utf-8'],
  ['a.csv', 'é,b', 'text/csv; charset=utf-8', 'text/plain; charset=utf-8'],
  ['a.toml', 'a = 1', 'application/toml; charset=utf-8', 'text/plain; charset=utf-8'],
  ['html', '<p>é', 'text/plain; charset=utf-8'],
  ['across-reads.txt', `a${'é'.repeat(70_000)}`, 'text/plain; charset=utf-8'],
  ['latin.html', latin1('<p>\xE9 '), 'text/html'],
  ['late.txt', latin1(`${'a'.repeat(200_000)}\xE9 `), 'text/plain'],
  ['cut.txt', latin1('a\xC3'), 'text/plain'],
  ['jis.txt', '\x1B$BF|K\\\x1B(B', 'text/plain'],
  ['utf-16', Buffer.from('\uFEFFa', 'utf16le'), 'text/plain'],
  ['unmarked.txt', Buffer.from('hello', 'utf16le'), 'text/plain'],
  ['cyrillic.txt', Buffer.from('привет', 'utf16le').swap16(), 'text/plain'],
  ['a.webp', 'RIFF\0\0\0\0WEBP', 'image/webp'],
  ['a.pdf', '%PDF-1.4', 'application/pdf'],
  ['a.zip', 'PK\x03\x04', 'application/zip'],
  ['unknown', '\0\x01', 'application/octet-stream'],
];

let folder, server;

beforeAll(async () => {
  folder = temporaryFolder();
  writeFiles(folder, { a: 'first', é: 'second', dated: '', big: Buffer.alloc(2 ** 24) });
  writeFiles(join(folder, 'types'), Object.fromEntries(TYPES));
  utimesSync(join(folder, 'dated'), 0, Date.parse(MODIFIED) / 1000 + 0.5);
  server = await startFileServer('.', folder);
});

afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true });
});

const get = (target, ...fields) =>
  sendRaw([`GET ${target} HTTP/1.0`, ...fields, '\r\n'].join('\r\n'), server);

test.each(TYPES.map(([name, , type, shown = type]) => [name, type, shown]))(
  'gives %s the type %s, and a browser %s',
  async (name, ...types) => {
    const answers = [await get(`/types/${name}`), await get(`/types/${name}`, 'Accept: text/html')];
    expect(answers.map(({ field }) => field('Content-Type'))).toEqual(types);
  },
);

test.each([
  ['/A?[|]^`{}\\', '/a?%5B%7C%5D%5E%60%7B%7D%5C'],
  ['/A?100%&%4&%41', '/a?100%25&%254&%41'],
  ['/A?a#b#c', '/a?a%23b%23c'],
  ['/\xC3\xA9?[%', '/%C3%A9?%5B%25'],
  ['/no[\xE9]%#', '/no%5B%E9%5D%25%23'],
  ['http://localhost/\xC3\xA9', '/%C3%A9'],
])('redirects %j to a valid URI', async (target, location) => {
  expect(await get(target)).toMatchObject({ status: 301, location });
});

describe('a conditional request', () => {
  test.each([
    [['If-None-Match: TAG'], 304],
    [['If-None-Match: "x", W/TAG'], 304],
    [['If-None-Match: *'], 304],
    [['If-None-Match: "x"', `If-Modified-Since: ${MODIFIED}`], 200],
    [[`If-Modified-Since: ${MODIFIED}`], 304],
    [['If-Modified-Since: Sunday, 06-Nov-94 08:49:37 GMT'], 304],
    [['If-Modified-Since: Sun Nov  6 08:49:37 1994'], 304],
    [[`If-Modified-Since: ${EARLIER}`], 200],
    [['If-Modified-Since: 3000'], 200],
    [['If-Match: TAG', `If-Unmodified-Since: ${EARLIER}`], 200],
    [['If-Match: W/TAG'], 412],
    [[`If-Unmodified-Since: ${EARLIER}`], 412],
    [[`If-Unmodified-Since: ${MODIFIED}`], 200],
  ])('with %j gets %i', async (fields, status) => {
    const { field } = await get('/dated');
    expect(field('Last-Modified')).toBe(MODIFIED);
    const sent = fields.map((line) => line.replace('TAG', field('ETag')));
    expect((await get('/dated', ...sent)).status).toBe(status);
  });

  test.each([
    ['/changing/a', 'changing/a'],
    ['/changing/', 'changing/b'],
  ])('for %s sees a change to %s', async (target, changed) => {
    writeFiles(folder, { 'changing/a': 'old' });
    const condition = `If-None-Match: ${(await get(target)).field('ETag')}`;
    expect(await get(target, condition)).toMatchObject({ status: 304, body: '' });
    writeFiles(folder, { [changed]: 'newer' });
    expect((await get(target, condition)).status).toBe(200);
  });
});

test.each([
  ['no host', 'GET /a HTTP/1.1\r\n', 400],
  ['no host, and raw bytes', 'GET /\xE9 HTTP/1.1\r\n', 400],
  ['two hosts', `GET /a HTTP/1.1\r\n${HOST}${HOST}`, 400],
  ['two hosts, and raw bytes', `GET /\xE9 HTTP/1.1\r\n${HOST}${HOST}`, 400],
  ['an empty host in the target', `GET http:///a HTTP/1.1\r\n${HOST}`, 400],
  ['a space before a colon', 'GET /a HTTP/1.1\r\nHost : localhost\r\n', 400],
  ['a bad field, and raw bytes', `GET /\xE9 HTTP/1.1\r\n${HOST}A : b\r\n`, 400],
  ['a folded line', `GET /a HTTP/1.1\r\n${HOST}A: b\r\n c\r\n`, 400],
  ['a bad length', `GET /a HTTP/1.1\r\n${HOST}Content-Length: x\r\n`, 400],
  ['an unclear length', `GET /a HTTP/1.1\r\n${HOST}Transfer-Encoding: gzip\r\n`, 400],
  [
    'an unknown coding',
    `GET /a HTTP/1.1\r\n${HOST}Transfer-Encoding: x, chunked\r\n\r\n0\r\n`,
    501,
  ],
  ['a bad chunk', `GET /a HTTP/1.1\r\n${HOST}Transfer-Encoding: chunked\r\n\r\nx`, 400],
  ['an unknown method', `BREW /a HTTP/1.1\r\n${HOST}`, 501],
  ['a tunnel', `CONNECT localhost:1 HTTP/1.1\r\n${HOST}`, 405],
  ['another method, and raw bytes', `PUT /\xE9 HTTP/1.1\r\n${HOST}`, 405],
  ['a long target', `GET /${'a'.repeat(20_000)} HTTP/1.1\r\n${HOST}`, 414],
  ['a long field', `GET /a HTTP/1.1\r\n${HOST}A: ${'a'.repeat(20_000)}\r\n`, 431],
  ['no version', 'GET /a\r\n', 400],
  ['version 2', `GET /a HTTP/2.0\r\n${HOST}`, 505],
  ['version 3', `GET /a HTTP/3.0\r\n${HOST}`, 505],
  ['a bad version', `GET /a HTTP/x\r\n${HOST}`, 400],
])('refuses a request with %s', async (_, head, status) => {
  expect((await sendRaw(`${head}\r\n`, server)).status).toBe(status);
});

describe('pipelined requests', () => {
  test.each([
    ['GET /\xC3\xA9 HTTP/1.1', /^firstHTTP\/1.1 301 .*\r\nLocation: \/%C3%A9\r\n/],
    ['GET /a b HTTP/1.1', /^firstHTTP\/1.1 400 /],
    ['GET /%C3%A9 HTTP/1.1\r\nConnection: close', /^firstHTTP\/1.1 200 .*second$/s],
  ])('are answered in order, up to %j', async (second, rest) => {
    const requests = `GET /a HTTP/1.1\r\n${HOST}\r\n${second}\r\n${HOST}\r\n`;
    expect(await sendRaw(requests, server)).toMatchObject({
      status: 200,
      body: expect.stringMatching(rest),
    });
  });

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
    socket.write(`GET /big HTTP/1.1\r\n${HOST}\r\n`.repeat(20));
    await once(socket, 'readable');
    await get('/a');
    expect(openCopies()).toBe(1);
    socket.destroy();
    for (let tries = 0; tries < 100 && openCopies() > 0; tries++) await setTimeout(50);
    expect(openCopies()).toBe(0);
  });
});
