import fc from 'fast-check';
import http from 'node:http';
import https from 'node:https';
import { PassThrough } from 'node:stream';
import { IRI } from '../../lib/index.js';
import { scenario } from '../laws/generators.js';
import { check } from '../support/property.js';

/** What a client would send, and where. The connection is a stream in memory. */
function send(target, client = http) {
  const createConnection = jest.fn(() => new PassThrough());
  try {
    const request = client.request(target, { createConnection });
    request.on('error', () => {}).destroy();
    const [{ host, port }] = createConnection.mock.calls[0];
    return { host, port, path: request.path, headers: { ...request.getHeaders() } };
  } catch (error) {
    expect(createConnection).not.toHaveBeenCalled();
    return { error: error.message };
  }
}

const NAMES_TO_URL = { error: expect.stringContaining('toURL()') };

describe.each([
  ['http', http],
  ['https', https],
])('node:%s', (scheme, client) => {
  test.each(['a.example/Dürst', 'a.example/?q=é', 'bücher.example/', '例え.jp/', 'é@a.example/'])(
    'refuses %s, naming toURL(), before it connects',
    (rest) => {
      const iri = new IRI(`${scheme}://${rest}`);
      expect(send(iri, client)).toEqual(NAMES_TO_URL);
      expect(send(iri.toURL(), client).path).toBe(iri.uriPathname + iri.uriSearch);
    },
  );

  test('refuses a path past U+00FF', () => {
    expect(send(new IRI(`${scheme}://a.example/東京`), client)).toHaveProperty('error');
  });

  test.each(['u:p@a.example:8/a?b', '[::1]/', 'a.example/%C3%BC', 'a.example/#東京', 'h/\u202E'])(
    'sends %j as it sends a URL',
    (rest) => {
      const sent = send(new IRI(`${scheme}://${rest}`), client);
      expect(sent).toHaveProperty('path');
      expect(sent).toEqual(send(new URL(`${scheme}://${rest}`), client));
    },
  );
});

test.each([
  ['a setter', (iri) => (iri.pathname = '/é'), (iri) => (iri.pathname = '/')],
  ['uriHref', (iri) => (iri.uriHref += '%C3%A9'), (iri) => (iri.href = iri.uriHref)],
  ['searchParams', (iri) => iri.searchParams.set('q', 'é'), (iri) => iri.searchParams.delete('q')],
])('the guard comes and goes with %s', (_, makeNonASCII, makeASCII) => {
  const iri = new IRI('http://a.example/');
  makeNonASCII(iri);
  expect(send(iri)).toEqual(NAMES_TO_URL);
  makeASCII(iri);
  expect(Object.keys(iri)).toEqual([]);
  expect(send(iri)).toHaveProperty('host', 'a.example');
});

test('after any changes, an IRI is sent as its URI is, or is refused for non-ASCII text', () => {
  check(
    fc.property(scenario, ({ input, steps }) => {
      const iri = IRI.parse(input.replace(/^\w+:/, 'http:'), 'http://a.example/');
      fc.pre(iri !== null);
      for (const { set, value, call, args } of steps) {
        if (call) iri.searchParams[call](...args);
        else if (set !== 'href' && set !== 'protocol') iri[set] = value;
      }
      // First, as reading anything would bring the guard up to date.
      const sent = send(iri);
      if (/[^\0-\x7F]/.test(iri.href.split('#')[0])) {
        expect(sent).toHaveProperty('error');
      } else {
        // As with a `URL`, this may be an error: for another scheme, or a stray `%` in a password.
        const { protocol, username, password, hostname, port, pathname, search, href } = iri;
        expect(sent).toEqual(
          send({ protocol, username, password, hostname, port, pathname, search, href }),
        );
        if (sent.path) expect(sent.path).toBe(iri.uriPathname + iri.uriSearch);
      }
    }),
    1500,
  );
});

test('options that replace both keys get past the guard, as the guide warns', () => {
  const request = http.request(new IRI('http://a.example/é'), {
    createConnection: () => new PassThrough(),
    maxHeaderSize: 8192,
    joinDuplicateHeaders: true,
  });
  request.on('error', () => {}).destroy();
  expect(request.path).toBe('/é');
});
