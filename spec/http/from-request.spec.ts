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
    ['https://u@b.example:1//x?q', '//x?q'],
    ['http://b.example', '/'],
    ['http://b.example?q', '/?q'],
  ])('of the absolute target %s, only %s is read', async (target, rest) => {
    expect(await ask(target, host)).toBe(`http://a.example${rest}`);
    expect(await ask(target, { ...host, ...origin })).toBe(`https://c.example${rest}`);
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
    [{ ':authority': 'a.example', ':scheme': 'https' }, 'http://a.example/'],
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

test('no target changes the origin or adds credentials', () => {
  check(
    fc.property(reference, (url) => {
      const request = { url, headers: { host: 'a.example' } };
      expect(fromRequest(request).href).toMatch(/^http:\/\/a\.example\//);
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
