import { areConfusable, skeleton } from '../../lib/text/index.js';

test.each([
  ['paypal', 'p\u0430yp\u04301', true],
  ['apple', 'аррӏе', true],
  ['admin', 'ａｄｍｉｎ', true],
  ['modern', 'rnodern', true],
  ['é', 'e\u0301', true],
  ['ë', '\u0451', true],
  ['admin', 'ad\u200Dmin\uFE0F', true],
  ['a', '\u{1D41A}', true],
  ['カ', '力', true],
  ['resume', 'résumé', false],
  ['a', 'A', false],
])('areConfusable(%j, %j) is %s', (a, b, expected) => {
  expect(areConfusable(a, b)).toBe(expected);
});

test('a skeleton is decomposed', () => {
  expect(skeleton('\u0451m')).toBe('e\u0308rn');
});

test('refuses what is no string, or too long', () => {
  expect(() => skeleton(1)).toThrow('Expected a string');
  expect(() => areConfusable('a', 'a'.repeat(65537))).toThrow('64 Ki');
});
