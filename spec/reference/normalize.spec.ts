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
  ['data:,x/../b', 'data:,x/../b'],
  ['mailto:a/../b@c', 'mailto:a/../b@c'],
  ['urn:./%2e%2E/a', 'urn:./../a'],
  ['foo:/a/../b', 'foo:/b'],
  ['#:~:text=a%2Db', '#:~:text=a%2Db'],
  ['https://a.example/#%2D:~:text=%2d%41 %c3%a9', 'https://a.example/#-:~:text=%2D%41%20é'],
  ['#:%7E:text=a%2Db', '#:%7E:text=a-b'],
  ['#:%7e:~:%2D', '#:%7E:~:%2D'],
  ['/:~:%2D?:~:%2D', '/:~:-?:~:-'],
  ['http://[FE80::A%25Eth0]/', 'http://[fe80::a%25Eth0]/'],
  ['foo://[FE80::A%Wlan0]', 'foo://[fe80::a%25Wlan0]'],
  ['foo://a.example:/b', 'foo://a.example/b'],
  ['//[::1]:', '//[::1]'],
  ['file:/a', 'file:///a'],
  ['file://localhost/a', 'file:///a'],
  ['FILE://Loc%41lhost:', 'file:///'],
  ['file:/.//a', 'file:////a'],
  ['file://u@localhost/a', 'file://u@localhost/a'],
  ['file:a', 'file:a'],
  ['foo://localhost/a', 'foo://localhost/a'],
])('normalize(%j) is %s', (text, normal) => {
  expect(normalize(text)).toBe(normal);
});

test('fragment: false drops the fragment', () => {
  expect(normalize('/a?b#c', { fragment: false })).toBe('/a?b');
  expect(equals('/a#b', '/a#c', { fragment: false })).toBe(true);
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
  ['data:,x/../b', 'data:/b', false],
  ['mailto:a/../b@c', 'mailto:d/../b@c', false],
  ['#:~:text=a%2Db', '#:~:text=a-b', false],
  ['#:%7E:text=a', '#:~:text=a', false],
  ['//[fe80::1%25eth0]', '//[fe80::1%25ETH0]', false],
  ['foo://a:', 'foo://a', true],
  ['file:/a', 'file://localhost/a', true],
  ['?a+b', '?a%20b', false],
])('equals(%j, %s) is %s', (a, b, expected) => {
  expect(equals(a, b)).toBe(expected);
});

test('normalizing is final, keeps the structure, and ignores the degree of escaping', () => {
  check(
    fc.property(anyReference, (text) => {
      const normal = normalize(text);
      expect(normalize(normal)).toBe(normal);
      expect(parse(normal).scheme).toBe(parse(text).scheme?.toLowerCase());
      const gainsEmptyHost = /^file:\//i.test(text);
      expect(parse(normal).host !== undefined).toBe(
        parse(text).host !== undefined || gainsEmptyHost,
      );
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

test('a long path is spelled as its parts are', () => {
  const part = '/😀\u200Be\u0301 \u200D\u{E0041}\u0301';
  expect(normalize(part.repeat(20_000)) === normalize(part).repeat(20_000)).toBe(true);
});
