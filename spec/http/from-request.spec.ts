import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import fc from 'fast-check';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { fromRequest } from '../../lib/http/index.js';
import { IRI } from '../../lib/index.js';
import { reference } from '../laws/generators.js';
import { check } from '../support/property.js';
import { makeCertificate, sendHTTP1, sendHTTP2, useServer } from './servers.js';

const pem = makeCertificate();
const secure = { key: pem, cert: pem };

/** What the servers answer. A test gives the `origin` argument in the header `x-origin`. */
function outcome(request, origin) {
  try {
    return fromRequest(request, origin).href;
  } catch (error) {
    return `${error.name} ${error.code}`;
  }
}
const answer = (request, response) => response.end(outcome(request, request.headers['x-origin']));
const answerFetch = (request) =>
  new Response(outcome(request, request.headers.get('x-origin') ?? undefined));

const overHTTP1 = (peer, target, host, headers) => sendHTTP1(peer, target, { host, ...headers });
const overHTTP2 = (peer, target, host, headers) =>
  sendHTTP2(peer, { ':path': target, ':authority': host, ...headers });

const REFUSED = 'TypeError ERR_INVALID_URL';

describe.each([
  ['node:http', 'http', overHTTP1, () => http.createServer(answer)],
  ['node:https', 'https', overHTTP1, () => https.createServer(secure, answer)],
  ['node:http2', 'http', overHTTP2, () => http2.createServer(answer)],
  ['node:http2 over TLS', 'https', overHTTP2, () => http2.createSecureServer(secure, answer)],
  [
    'Express, mounted and trusting proxies',
    'http',
    overHTTP1,
    () => http.createServer(express().set('trust proxy', true).use('/wiki', answer).use(answer)),
  ],
  [
    'a Fetch Request',
    'http',
    overHTTP1,
    () => createAdaptorServer({ fetch: answerFetch, overrideGlobalObjects: false }),
  ],
])('%s', (_, scheme, send, create) => {
  const port = useServer(create);
  const ask = (target, host = 'a.example', headers = {}) =>
    send({ port: port(), ca: scheme === 'https' ? pem : undefined }, target, host, headers);

  test.each([
    ['/wiki/%E6%9D%B1%E4%BA%AC%2F?q=%c3%a9', '/wiki/東京%2F?q=é'],
    ['/f%EAte%E2%80%AE', '/f%EAte%E2%80%AE'],
    ['//b.example/c', '//b.example/c'],
    ['/..//b.example', '//b.example'],
    ['/http://b.example/', '/http://b.example/'],
  ])('the target %s is the path %s', async (target, path) => {
    expect(await ask(target)).toBe(`${scheme}://a.example${path}`);
  });

  test.each([
    ['xn--r8jz45g.jp:8080', '例え.jp:8080'],
    ['[::1]:81', '[::1]:81'],
  ])('the host %s is %s', async (sent, host) => {
    expect(await ask('/', sent)).toBe(`${scheme}://${host}/`);
  });

  test('forwarding headers are not read', async () => {
    const headers = {
      'x-forwarded-host': 'b.example',
      'x-forwarded-proto': 'wss',
      'x-forwarded-port': '1',
      forwarded: 'host=b.example',
    };
    expect(await ask('/', 'a.example', headers)).toBe(`${scheme}://a.example/`);
  });

  test('an origin replaces the scheme, the host and the port', async () => {
    const headers = { 'x-origin': 'https://c.example' };
    expect(await ask('//b/%C3%A9?q', 'a.example:81', headers)).toBe('https://c.example//b/é?q');
  });
});

describe('what only HTTP/1 can send', () => {
  const port = useServer(() => http.createServer(answer));
  const ask = (...args) => sendHTTP1({ port: port() }, ...args);
  const host = { host: 'a.example' };
  const origin = { 'x-origin': 'https://c.example' };

  test.each([
    ['https://u@A.example:443//x?q', '//x?q'],
    ['http://a.example', '/'],
    ['http://a.example?q', '/?q'],
  ])('of the absolute target %s, only %s is read', async (target, rest) => {
    expect(await ask(target, host)).toBe(`http://a.example${rest}`);
    expect(await ask(target, { ...host, ...origin })).toBe(`https://c.example${rest}`);
  });

  test.each(['http://b.example/x', 'http://a.example:1/x', 'http:///x'])(
    'the target %s, which is not at Host, needs an origin',
    async (target) => {
      expect(await ask(target, host)).toBe(REFUSED);
      expect(await ask(target, { ...host, ...origin })).toBe('https://c.example/x');
    },
  );

  test('with no Host, an absolute target names the host', async () => {
    expect(await ask('http://u:p@b.example:1/x', {})).toBe('http://b.example:1/x');
  });

  test('a backslash starts no host', async () => {
    expect(await ask('/\\b.example/c', host)).toBe('http://a.example//b.example/c');
  });

  test('OPTIONS * names the server', async () => {
    expect(await ask('*', host, 'OPTIONS')).toBe('http://a.example/');
  });

  test('raw bytes in Host are UTF-8', async () => {
    expect(await ask('/', { host: 'gr\xC3\xBCn.example' })).toBe('http://grün.example/');
  });

  test.each([
    {},
    ...['', 'a/b', 'a\\b', 'a?b', 'a#b', 'u@a', '@a', 'a b', 'a\tb', 'a, b', '//a', 'http://a']
      .concat([':80', 'a:b', 'a:1:2', 'a:65536', '[::1', 'a%2Fb', 'gr\xFCn', 'a\xEF\xBC\x8Fb'])
      .map((host) => ({ host })),
  ])('the headers %j are refused, unless there is an origin', async (headers) => {
    expect(await ask('/x', headers)).toBe(REFUSED);
    expect(await ask('/x', { ...headers, ...origin })).toBe('https://c.example/x');
  });
});

describe('what only HTTP/2 can send', () => {
  const port = useServer(() => http2.createServer(answer).on('connect', answer));
  const ask = (headers) => sendHTTP2({ port: port() }, headers);

  test.each([
    [{ ':authority': 'a.example', ':scheme': 'https' }, 'https://a.example/'],
    [{ ':authority': 'a.example', ':scheme': 'javascript' }, 'http://a.example/'],
    [{ ':authority': 'a.example', host: 'b.example' }, 'http://a.example/'],
    [{ host: 'b.example' }, 'http://b.example/'],
    [{ ':authority': 'u@a.example' }, REFUSED],
    [{ ':authority': 'a.example:1', ':method': 'CONNECT' }, 'http://a.example:1/'],
  ])('%j gives %s', async (headers, expected) => {
    expect(await ask(headers)).toBe(expected);
  });
});

test.each([
  [{ url: '/f\xC3\xAAte/f\xEAte' }, '/fête/f%EAte'],
  [{ url: 'b.example:443', method: 'CONNECT' }, '/'],
  [{ url: '/socket', method: 'CONNECT' }, '/socket'],
  [{ url: '@b.example' }, '/@b.example'],
])('a request with %j has the path %s', (request, path) => {
  expect(fromRequest({ ...request, headers: { host: 'a' } }).href).toBe(`http://a${path}`);
});

describe('a Fetch Request, as Deno and Bun make it', () => {
  const requestOf = (method, url, host) => ({
    method,
    url,
    headers: new Headers(host === null ? {} : { host }),
  });

  test.each([
    ['GET', 'http://a.example/admin?/public', 'a.example/admin?'],
    ['GET', '/public', 'a.example/admin?'],
    ['GET', 'http://u@a.example/', 'u@a.example'],
  ])('%s %s with the Host %s is refused, with an origin too', (...given) => {
    expect(outcome(requestOf(...given))).toBe(REFUSED);
    expect(outcome(requestOf(...given), 'https://c.example')).toBe(REFUSED);
  });

  test.each([
    ['GET', 'http://b.example/x', 'a.example', REFUSED, '/x'],
    ['GET', 'http://localhost:1/x', '', REFUSED, '/x'],
    ['GET', '/x', null, REFUSED, '/x'],
    ['GET', 'javascript://a.example/x', 'a.example', 'http://a.example/x', '/x'],
    ['GET', 'https://u:p@b.example/x', null, 'https://b.example/x', '/x'],
    ['GET', 'https://a.example/x', 'A.example:443', 'https://a.example/x', '/x'],
    ['GET', 'http://é.example/é', '\xC3\xA9.example', 'http://é.example/é', '/é'],
    ['CONNECT', 'b.example:443', 'b.example:443', 'http://b.example:443/', '/'],
    ['CONNECT', 'b.example:443', null, 'http://b.example:443/', '/'],
    ['CONNECT', 'http://b.example:443', 'b.example', 'http://b.example/', '/'],
    ['OPTIONS', '*', 'a.example', 'http://a.example/', '/'],
    ['OPTIONS', 'http://a.example/*', 'a.example', 'http://a.example/*', '/*'],
  ])('%s %s with the Host %j gives %s', (method, url, host, expected, path) => {
    expect(outcome(requestOf(method, url, host))).toBe(expected);
    expect(outcome(requestOf(method, url, host), 'https://c.example')).toBe(
      `https://c.example${path}`,
    );
  });
});

test('no target changes the origin or adds credentials', () => {
  check(
    fc.property(reference, (url) => {
      const request = { url, headers: { host: 'a.example' } };
      expect(outcome(request)).toMatch(/^http:\/\/a\.example\/|^TypeError ERR_INVALID_URL$/);
      expect(fromRequest(request, 'wss://c:1').href).toMatch(/^wss:\/\/c:1\//);
    }),
  );
});

test.each(['https://例え.jp', new URL('https://例え.jp/'), new IRI('https://u:p@例え.jp/a?b#c')])(
  'only the origin of %s is used',
  (origin) => {
    const iri = fromRequest(new Request('http://a.example:1/x'), origin);
    expect(iri).toBeInstanceOf(IRI);
    expect(iri.href).toBe('https://例え.jp/x');
  },
);

test.each([
  ['a.example', 'ERR_INVALID_ARG_VALUE'],
  ['', 'ERR_INVALID_ARG_VALUE'],
  ['localhost:3000', 'ERR_INVALID_ARG_VALUE'],
  [null, 'ERR_INVALID_ARG_TYPE'],
])('the origin %j is an error', (origin, code) => {
  expect(outcome(new Request('http://a.example/'), origin)).toBe(`TypeError ${code}`);
});

test.each([undefined, null, '/a', {}, new URL('http://a.example/')])(
  '%s is no request',
  (value) => {
    expect(outcome(value)).toBe('TypeError ERR_INVALID_ARG_TYPE');
  },
);
