import fc from 'fast-check';
import { IRI, toURI } from '../../lib/index.js';
import { equals, normalize, parse } from '../../lib/reference/index.js';
import { host, PIECES } from '../laws/generators.js';
import { check, soup } from '../support/property.js';
import { anyReference } from './generators.js';

test.each([
  ['HTTP://U@A.Example:80', 'http://U@a.example/'],
  ['https://a.example:/', 'https://a.example/'],
  ['https://a.example:0443/', 'https://a.example/'],
  ['foo://A.example:80', 'foo://a.example:80'],
  ['https://XN--GRN-IOA.example/', 'https://grün.example/'],
  ['https://GR%c3%9cN.%45xample/', 'https://grün.example/'],
  ['/%7e%41%2f%c3%a9%ea', '/~A%2Fé%EA'],
  ['/50% |/%%34%31', '/50%25%20%7C/%2541'],
  ['/a/%2E%2e/b/.', '/b/'],
  ['a/../../b', '../b'],
  ['a/..', './'],
  ['%68ttp://a', './http://a'],
  ['/.//b.example', '/.//b.example'],
  ['/（Ａ）', '/（Ａ）'],
  ['/e\u0301', '/e%CC%81'],
  ['/?#', '/?#'],
])('normalize(%j) is %s', (text, normal) => {
  expect(normalize(text)).toBe(normal);
});

test('fragment: false drops the fragment', () => {
  expect(normalize('/a?b#c', { fragment: false })).toBe('/a?b');
});

test.each([
  ['/書籍', '/%E6%9B%B8%E7%B1%8D', true],
  ['https://例え.jp', new URL('https://例え.jp/'), true],
  ['./a', 'a', true],
  ['../a', 'a', false],
  ['.', '', false],
  ['/a%2Fb', '/a/b', false],
  ['/é', '/e\u0301', false],
  ['/a?', '/a', false],
])('equals(%j, %s) is %s', (a, b, expected) => {
  expect(equals(a, b)).toBe(expected);
});

test('normalizing is final, keeps the structure, and ignores the degree of escaping', () => {
  check(
    fc.property(anyReference, (text) => {
      const normal = normalize(text);
      expect(normalize(normal)).toBe(normal);
      expect(parse(normal).scheme).toBe(parse(text).scheme?.toLowerCase());
      expect(parse(normal).host === undefined).toBe(parse(text).host === undefined);
      expect(equals(text, toURI(text))).toBe(true);
      expect(equals(text, toURI(text, { idna: false }))).toBe(true);
    }),
    10_000,
  );
});

test('equals and IRI#equals are true exactly where two normalize alike', () => {
  const near = soup(['/', '.', '%2e', 'é', '%c3%a9', '~', '%7E', '#'], 3).map(
    (path) => `https://a.example/${path}`,
  );
  check(
    fc.property(near, near, (a, b) => {
      const iri = new IRI(a);
      expect(equals(a, b)).toBe(normalize(a) === normalize(b));
      expect(iri.equals(b)).toBe(normalize(iri) === normalize(b));
    }),
  );
});

test('the shortcut for ordinary web addresses gives what the long way gives', () => {
  check(
    fc.property(fc.oneof(fc.constant('a.example'), host), soup(PIECES, 4), (name, path) => {
      // An upper-case scheme rules the shortcut out.
      expect(normalize(`https://${name}/${path}`)).toBe(normalize(`HTTPS://${name}/${path}`));
    }),
  );
});
