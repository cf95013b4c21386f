import fc from 'fast-check';
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { fromHeader } from '../../lib/http/index.js';
import { IRI } from '../../lib/index.js';
import { check, soup } from '../support/property.js';
import { LOOPBACK, useServer } from './servers.js';

const BASE = 'https://a.example/b/';

const BYTES = [
  ['UTF-8', '/f\xC3\xAAte', '/fête', '/f%C3%AAte'],
  ['Latin-1', '/f\xEAte', '/f%EAte', '/f%EAte'],
  ['both', '/\xEA\xC3\xAA?\xE6\x9D\xB1\xE6', '/%EAê?東%E6', '/%EA%C3%AA?%E6%9D%B1%E6'],
  ['escapes', '/%c3%aa%2F%', '/%c3%aa%2F%', '/%c3%aa%2F%'],
  ['half an escaped character', '/%C3\xAA', '/%C3%AA', '/%C3%AA'],
  ['an overlong slash', '/\xC0\xAF', '/%C0%AF', '/%C0%AF'],
  ['a bidi override', '/\xE2\x80\xAE', '/%E2%80%AE', '/%E2%80%AE'],
  ['a last byte that is white space in Latin-1', '/\xC3\xA0', '/à', '/%C3%A0'],
];

describe('a redirect', () => {
  // Answers `/0`, `/1`… with a row's bytes as the Location, and all else with its own target.
  const port = useServer(() =>
    net.createServer((socket) =>
      socket.once('data', (head) => {
        const [, target] = head.toString('latin1').split(' ');
        const location = BYTES[target.slice(1)]?.[1];
        const start = location ? `302 Found\r\nLocation: ${location}` : '200 OK';
        socket.end(`HTTP/1.1 ${start}\r\nConnection: close\r\n\r\n${target}`, 'latin1');
      }),
    ),
  );

  describe.each([
    ['fetch', async (url) => (await fetch(url, { redirect: 'manual' })).headers.get('location')],
    [
      'node:http',
      async (url) => (await once(http.get(url), 'response'))[0].resume().headers.location,
    ],
  ])('read by %s', (_, locationAt) => {
    test.each(BYTES.map((row, index) => [row[0], index, row[2], row[3]]))(
      'with %s leads to the bytes that were sent',
      async (_, index, readable, asked) => {
        const origin = `http://${LOOPBACK}:${port()}`;
        const iri = fromHeader(await locationAt(`${origin}/${index}`), origin);
        expect(iri.href).toBe(origin + readable);
        expect(await (await fetch(iri.uriHref)).text()).toBe(asked);
      },
    );
  });
});

test.each([
  ['é/東', 'https://a.example/b/é/東'],
  ['\xC3\xAA\u0100', 'https://a.example/b/\xC3\xAA\u0100'],
  ['//gr\xC3\xBCn.example', 'https://grün.example/'],
  ['//xn--grn-ioa.example', 'https://xn--grn-ioa.example/'],
  ['', BASE],
])('%j is %s', (value, href) => {
  for (const base of [BASE, new URL(BASE), new IRI(BASE)]) {
    expect(fromHeader(value, base).href).toBe(href);
  }
});

test('uriHref is the URL of the same bytes, escaped', () => {
  const bytes = [...'/?#%aC3\x80\x85\xA0\xA9\xBF\xC2\xC3\xCC\xE0\xE2\xED\xEF\xBB\xF0\x9F\xF4\xFF'];
  const escape = (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
  check(
    fc.property(soup(bytes), (value) => {
      const expected = new URL(`./${value.replace(/[\x80-\xFF]/g, escape)}`, BASE).href;
      expect(fromHeader(`./${value}`, BASE).uriHref).toBe(expected);
    }),
  );
});

test.each([
  [[null, BASE], 'ERR_INVALID_ARG_TYPE'],
  [[undefined, BASE], 'ERR_INVALID_ARG_TYPE'],
  [[['/a', '/b'], BASE], 'ERR_INVALID_ARG_TYPE'],
  [['/a'], 'ERR_INVALID_URL'],
  [['//gr\xFCn.example', BASE], 'ERR_INVALID_URL'],
])('%j is an error', (args, code) => {
  expect(() => fromHeader(...args)).toThrow(expect.objectContaining({ name: 'TypeError', code }));
});
