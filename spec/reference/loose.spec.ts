import fc from 'fast-check';
import { toURI } from '../../lib/index.js';
import { equals, normalize, parse } from '../../lib/reference/index.js';
import { check, soup } from '../support/property.js';
import { anyReference } from './generators.js';

const loose = { loose: true };

test.each([
  ['https://a.example/e\u0301?e%CC%81#\u212B', 'https://a.example/é?é#\xC5'],
  ['https://a.example/a+b?a+b#a+b', 'https://a.example/a+b?a%20b#a+b'],
  ['/%21%24%27%28%29%2a%2C%3B%3A%40%5B%5D', "/!$'()*,;:@[]"],
  ['?a%5B%5D=%27#%21', "?a[]='#!"],
  ['/%2F%3F%23%26%3D%2B%25?%2F%3F%23%26%3D%2B%25', '/%2F%3F%23%26%3D%2B%25?%2F%3F%23%26%3D%2B%25'],
  ['/%2521', '/%2521'],
  ['//u%3A%40@h%21/%40', '//u%3A%40@h%21/@'],
  ['a%3Ab', './a:b'],
  ['\u212A:b', './K:b'],
  ['/%2F\u0307%EA\u0301', '/%2F%CC%87%EA%CC%81'],
  ['?a=\u0338', '?a=%CC%B8'],
  ['foo://E\u0301.\xC9.\u212A.J\u030C', 'foo://é.é.k.\u01F0'],
  ['#%2C:~:text=a%2Cb%2De\u0301', '#,:~:text=a%2Cb%2Dé'],
  ['#%3A~%3Atext=a', '#:%7E:text=a'],
])('the loose key of %j is %s', (text, key) => {
  expect(normalize(text, loose)).toBe(key);
  expect(equals(text, key, loose)).toBe(true);
});

test.each([...'/?#&=+'])('an escaped %s stays distinct', (character) => {
  const escape = encodeURIComponent(character);
  expect(equals(`/a${escape}b`, `/a${character}b`, loose)).toBe(false);
  expect(equals(`?a${escape}b`, `?a${character}b`, loose)).toBe(false);
});

const PIECES = [
  ...':~:+=<;%/?#@[].eEJ \xE9\xC9\u0301\u0307\u030C\u0338\u0344\u037E\u212A\u1FEF\u1100\u1161',
  ...':~: %3A %7E %2D %2C %2F %3D %3C %EA %CC%81 %25 %2e %5D'.split(' '),
  '\u0344'.repeat(15),
];
const start = fc.constantFrom('', '/', '?', '#', '//', '//[', 's:', 's://', 'http://', 'file:');
const awkward = (length) => fc.tuple(start, soup(PIECES, length)).map((parts) => parts.join(''));

test('a key is final, keeps the structure, and merges all that a strict one merges', () => {
  check(
    fc.property(fc.oneof(anyReference, awkward(8)), (text) => {
      const key = normalize(text, loose);
      const strictKey = normalize(text);
      expect([normalize(key, loose), normalize(key)]).toEqual([key, key]);
      expect(normalize(strictKey)).toBe(strictKey);
      expect(normalize(strictKey, loose)).toBe(key);
      expect(normalize(toURI(text), loose)).toBe(key);
      expect(parse(key).scheme).toBe(parse(strictKey).scheme);
      expect(parse(key).host === undefined).toBe(parse(strictKey).host === undefined);
    }),
    10_000,
  );
});

test('equals is true exactly where the keys are the same', () => {
  const near = soup(['?', '+', '%20', '%2B', ':', '%3a', 'é', 'e\u0301'], 2);
  check(
    fc.property(near, near, (a, b) => {
      expect(equals(a, b, loose)).toBe(normalize(a, loose) === normalize(b, loose));
    }),
  );
});

test.each([
  ['https://a.example/?q=a+b', true],
  ['/?q=a+b', true],
  ['mailto:a@b.example?cc=x+y@b.example', false],
  ['sms:1?body=a+b', false],
])('the + of %s is a space: %s', (reference, isSpace) => {
  expect(equals(reference, reference.replace('+', '%20'), { loose: true })).toBe(isSpace);
});
