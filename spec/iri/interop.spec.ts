// How code that expects a `URL` reads an IRI.

import { dequal } from 'dequal';
import fc from 'fast-check';
import http from 'node:http';
import https from 'node:https';
import { PassThrough } from 'node:stream';
import { format } from 'node:url';
import { inspect } from 'node:util';
import { MessageChannel } from 'node:worker_threads';
import { IRI } from '../../lib/index.js';
import { useServer } from '../http/servers.js';
import { absolute, scenario } from '../laws/generators.js';
import { check } from '../support/property.js';

/** What a client would send. The connection is a stream in memory. */
function send(target, client = http) {
  const createConnection = jest.fn(() => new PassThrough());
  try {
    const request = client.request(target, { createConnection });
    request.on('error', () => {}).destroy();
    return { path: request.path };
  } catch (error) {
    expect(createConnection).not.toHaveBeenCalled();
    return { error: error.message };
  }
}

describe.each([
  ['http', http],
  ['https', https],
])('node:%s', (scheme, client) => {
  test.each(['a.example/', 'u:p@[::1]:8/a?b', 'a.example/Dürst', '例え.jp/?q=é', 'é@a.example/'])(
    'refuses %s, naming toURL(), before it connects',
    (rest) => {
      const iri = new IRI(`${scheme}://${rest}`);
      expect(send(iri, client)).toEqual({ error: expect.stringContaining('toURL()') });
      expect(send(iri.toURL(), client).path).toBe(iri.uriPathname + iri.uriSearch);
    },
  );
});

test('node:http refuses an IRI however it was made and changed', () => {
  const makers = [(...args) => new IRI(...args), IRI.parse, IRI.fromURI];
  check(
    fc.property(scenario, fc.constantFrom(...makers), ({ input, steps }, make) => {
      const args = [input.replace(/^\w+:/, 'http:'), 'http://a.example/'];
      fc.pre(IRI.canParse(...args));
      const iri = make(...args);
      for (const { set, value, call, args } of steps) {
        if (call) iri.searchParams[call](...args);
        else if (set !== 'href' && set !== 'protocol') iri[set] = value;
      }
      expect(send(iri)).toHaveProperty('error');
    }),
    1500,
  );
});

test.each(['https://a.example/', 'https://例え.jp/é'])('%s cannot be cloned', (href) => {
  const cloneError = expect.objectContaining({ name: 'DataCloneError' });
  expect(() => structuredClone({ link: new IRI(href) })).toThrow(cloneError);
  const { port1 } = new MessageChannel();
  expect(() => port1.postMessage(new IRI(href))).toThrow(cloneError);
  port1.close();
});

describe('a whole IRI leaves as a URI', () => {
  const port = useServer(() =>
    http.createServer((request, response) => {
      const location = new IRI('/Dürst?東京', `http://${request.headers.host}`);
      if (request.url === '/string') response.writeHead(302, { location: `${location}` });
      if (request.url === '/object') response.writeHead(302, { location });
      response.end(`${request.url} ${request.headers.referer}`);
    }),
  );
  const get = async (path, headers) =>
    (await fetch(new IRI(path, `http://127.0.0.1:${port()}`), { headers })).text();

  test.each(['/string', '/object'])('in a redirect (%s)', async (path) => {
    expect(await get(path)).toBe('/D%C3%BCrst?%E6%9D%B1%E4%BA%AC undefined');
  });

  test('in a header', async () => {
    const referer = new IRI('https://例え.jp/Dürst');
    expect(await get('/é', { referer })).toBe('/%C3%A9 https://xn--r8jz45g.jp/D%C3%BCrst');
  });

  test('in JSON, from which fromURI reads it back', () => {
    const json = JSON.stringify({ link: new IRI('https://例え.jp/Dürst') });
    expect(json).toBe('{"link":"https://xn--r8jz45g.jp/D%C3%BCrst"}');
    expect(IRI.fromURI(JSON.parse(json).link).href).toBe('https://例え.jp/Dürst');
  });
});

describe('url.format', () => {
  test.each(['postgres://db.example/x', 'foo:///a', 'foo://h', 'file:///a', 'mailto:a@b', 'a:/b'])(
    'gives %s',
    (href) => expect(format(new IRI(href))).toBe(href),
  );

  test.each(['postgres://u:pw@db.example/x', 'https://u@a.example/', 'a://:p@h', 'a:/.//b'])(
    'throws for %s, which it would change',
    (href) => expect(() => format(new IRI(href))).toThrow('toURL()'),
  );

  test('gives the same address, or throws', () => {
    // It leaves out an empty query and an empty fragment.
    const meaningOf = (iri) => [
      iri.protocol,
      iri.username,
      iri.host,
      iri.pathname,
      iri.search,
      iri.hash,
    ];
    check(
      fc.property(absolute, (input) => {
        const iri = IRI.parse(input);
        fc.pre(iri !== null && iri.username + iri.password === '' && !/:\/\.\/\//.test(iri.href));
        expect(meaningOf(new IRI(format(iri)))).toEqual(meaningOf(iri));
      }),
    );
  });
});

describe('tools read it as they read a URL', () => {
  const keysOf = (object) => {
    const keys = [];
    for (const key in object) keys.push(key);
    return keys;
  };

  test('what is enumerable on a URL is so here, and nothing that could throw', () => {
    const keys = keysOf(new IRI('a://u@h'));
    expect(keys).toEqual(expect.arrayContaining(keysOf(new URL('a://u@h'))));
    expect(keys).not.toContain('slashes');
  });

  test.each([
    ['https://a.example/a', 'https://a.example/b', false],
    ['https://u:p@a.example/é?a', 'https://u:p@a.example/é?a', true],
  ])('dequal of %s and %s is %s', (a, b, expected) => {
    expect(dequal(new IRI(a), new IRI(b))).toBe(expected);
  });

  test('the inspect method needs no third argument', () => {
    expect(new IRI('https://例え.jp/é')[inspect.custom](2, {})).toContain('"https://例え.jp/é"');
  });

  test('the constructor of searchParams makes a plain list', () => {
    const { searchParams } = new IRI('a:?b=1');
    const copy = new searchParams.constructor(searchParams);
    copy.append('c', '2');
    expect([`${copy}`, `${searchParams}`]).toEqual(['b=1&c=2', 'b=1']);
  });
});
