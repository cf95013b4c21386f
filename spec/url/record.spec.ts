import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { RECORD } from '../../lib/iri/state.js';
import { locate } from '../../lib/syntax/components.js';
import { specialScheme } from '../../lib/syntax/schemes.js';
import { cleanInput, locateInput } from '../../lib/url/input.js';
import { cursorOver } from '../../lib/url/parser/cursor.js';
import { parseScheme } from '../../lib/url/parser/scheme.js';
import { absolute, scenario } from '../laws/generators.js';
import { checkLaws } from '../laws/laws.js';
import { check, soup } from '../support/property.js';

function expectInvariants(iri) {
  const { href } = iri[RECORD];
  const special = specialScheme(href.slice(0, href.indexOf(':')));
  expect(iri[RECORD]).toStrictEqual({ href, special, ...locate(href) });
}

test('after a parse and after every change, all of the state follows from href', () => {
  let changes = 0;
  check(
    fc.property(scenario, ({ input, base, steps }) => {
      const iri = IRI.parse(input, base);
      if (!iri) return;
      expectInvariants(iri);
      expectInvariants(IRI.fromURI(iri.uriHref));
      for (const { set, value, call, args } of steps) {
        if (call) iri.searchParams[call](...args);
        else if (set !== 'href' || IRI.canParse(value)) iri[set] = value;
        expectInvariants(iri);
        changes++;
      }
    }),
  );
  expect(changes).toBeGreaterThan(100);
}, 3_600_000);

test.each([
  'https://a.example/Dürst?q=東京#é',
  'https://例え.jp/😀/𠮷',
  'http://localhost:3000/.well-known/a..b',
  'ws://127.0.0.1:8080/',
  'https://[::1]/',
  'postgres://user:pass@db:5432/app',
  'file:///C:/Users/é',
  'mailto:a@b.example?subject=é',
])('%s is clean, and nothing is written', (input) => {
  const written = (text) => {
    const cursor = cursorOver(text);
    parseScheme(cursor);
    return cursor.tail;
  };
  expect(new IRI(input).href).toBe(input);
  expect(written(input)).toBe('');
  expect(written(`${input} b`)).toBe(`${input}%20`);
});

test('dot segments reach back across the blocks of a long output', () => {
  const pieces = [
    '/..',
    '/../..',
    '/.',
    '/é',
    '/ ',
    '//',
    `/${'a'.repeat(700)}`,
    `/${' '.repeat(400)}`,
  ];
  check(
    fc.property(
      fc.constantFrom('https://h', 'file:///C|', 'a:'),
      soup(pieces, 24),
      (root, path) => {
        expect(checkLaws(IRI, { input: `${root}${path}/x` })).toBe('checked');
      },
    ),
    300,
  );
}, 3_600_000);

test('locateInput finds the host, the query and the fragment where the parser does', () => {
  check(
    fc.property(absolute, (given) => {
      const iri = IRI.parse(given);
      if (!iri) return;
      const input = cleanInput(given);
      const { hostStart, hostEnd, pathEnd, authorityStart } = locateInput(input);
      const host = authorityStart === undefined ? '' : input.slice(hostStart, hostEnd);
      const rebuilt = new IRI(`${iri.protocol}//${host}/x${input.slice(pathEnd)}`);
      expect([rebuilt.hostname, rebuilt.search, rebuilt.hash]).toEqual([
        iri.hostname,
        iri.search,
        iri.hash,
      ]);
    }),
  );
}, 3_600_000);
