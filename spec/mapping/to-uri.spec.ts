import fc from 'fast-check';
import { IRI, toURI } from '../../lib/index.js';
import { validate } from '../../lib/reference/index.js';
import { reference } from '../laws/generators.js';
import { check } from '../support/property.js';

test.each([
  ['/é%20x', '/%C3%A9%20x'],
  ['http://[::1]:8080/é', 'http://[::1]:8080/%C3%A9'],
  [' "<>\\^`{|}\t\x7F', '%20%22%3C%3E%5C%5E%60%7B%7C%7D%09%7F'],
  ["#%[]!$&'()*+,;=:@/?~", "#%[]!$&'()*+,;=:@/?~"],
  ['../e\u0301😀\uD800', '../e%CC%81%F0%9F%98%80%EF%BF%BD'],
  ['HTTPS://é@BÜCHER.example:443/./', 'HTTPS://%C3%A9@xn--bcher-kva.example:443/./'],
  ['https://é@A.example/', 'https://%C3%A9@A.example/'],
  ['https://gr%C3%BCn.example/', 'https://gr%C3%BCn.example/'],
  ['https://é b/', 'https://%C3%A9%20b/'],
  ['https://é\\b/', 'https://xn--9ca/b/'],
  ['https://a／b/', 'https://a%EF%BC%8Fb/'],
  ['foo://é/', 'foo://%C3%A9/'],
  ['//é/', '//%C3%A9/'],
])('toURI(%j) is %s', (input, uri) => {
  expect(toURI(input)).toBe(uri);
});

test('with idna: false the host is escaped', () => {
  expect(toURI('https://é.example/', { idna: false })).toBe('https://%C3%A9.example/');
});

test.each([
  ['/a|b[1]', '/a%7Cb%5B1%5D'],
  ['/50%/%4/%41', '/50%25/%254/%41'],
  ['a#b#c', 'a#b%23c'],
  ['//a@b@c/', '//a%40b@c/'],
  ['é:b', '%C3%A9%3Ab'],
  [':1:/a:b?:', '%3A1%3A/a:b?:'],
  ['a:b:c@d', 'a:b:c@d'],
  ['//[::1]x:80', '//%5B%3A%3A1%5Dx:80'],
  ['http://[u]@[::1]/?[]#[]', 'http://%5Bu%5D@[::1]/?%5B%5D#%5B%5D'],
])('strictly, %s is %s', (input, uri) => {
  expect(toURI(input, { strict: true })).toBe(uri);
});

test('strictly, only a bad port or IP literal keeps the result from being valid', () => {
  const faultsOf = (text) => validate(text, { grammar: 'rfc3986' }).map(({ code }) => code);
  const isBeyondRepair = (code) => code === 'invalid-port' || code === 'invalid-ip-literal';
  check(
    fc.property(reference, fc.boolean(), (input, idna) => {
      fc.pre(!faultsOf(input).some(isBeyondRepair));
      expect(faultsOf(toURI(input, { strict: true, idna }))).toEqual([]);
    }),
    10_000,
  );
});

test('takes a URL or an IRI, and nothing else but a string', () => {
  expect(toURI(new IRI('https://例え.jp/a|b'))).toBe('https://xn--r8jz45g.jp/a%7Cb');
  expect(toURI(new URL('https://a.example/'))).toBe('https://a.example/');
  for (const value of [undefined, null, 1, {}])
    expect(() => toURI(value)).toThrow(/Expected a string/);
});

test('gives only the characters of a URI, and changes nothing the second time', () => {
  check(
    fc.property(
      reference,
      fc.record({ idna: fc.boolean(), strict: fc.boolean() }),
      (input, options) => {
        const uri = toURI(input, options);
        expect(uri).toMatch(/^[\w!#$%&'()*+,./:;=?@[\]~-]*$/);
        expect(toURI(uri, options)).toBe(uri);
      },
    ),
  );
});
