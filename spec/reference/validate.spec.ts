import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { isValid, validate } from '../../lib/reference/index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { check, soup } from '../support/property.js';
import { MATCHES } from './abnf.js';
import { small } from './generators.js';

const GRAMMARS = ['rfc3987', 'rfc3986', 'draft-08'];

test.each([
  ['img/é.png', true, false, true],
  ['/a b|c', false, false, true],
  ['/?a[]=1', false, false, true],
  ['/a[1]', false, false, false],
  ['?q', true, true, false],
  ['a:', true, true, false],
  ['//a@b@c:d', false, false, true],
  ['//[v1.a]', true, true, false],
  ['//[1:2]', false, false, true],
  ['/?\uE000', true, false, false],
  ['/\uE000', false, false, false],
  ['%zz', false, false, false],
  ['a#b#c', false, false, false],
])('%j: RFC 3987 %s, RFC 3986 %s, the draft %s', (text, ...expected) => {
  expect(GRAMMARS.map((grammar) => isValid(text, { grammar }))).toEqual(expected);
  expect(isValid(text)).toBe(expected[0]);
});

test.each([
  ['s://u u@h/', 'invalid-character', 5, 1],
  ['s://h/?#\u{E0041}', 'invalid-character', 8, 2],
  ['/a%4', 'invalid-escape', 2, 1],
  ['//[::g]:1', 'invalid-ip-literal', 2, 5],
  ['//u@h:8a/', 'invalid-port', 6, 2],
  ['1a:b', 'colon-in-first-segment', 2, 1],
  [undefined, 'not-text', 0, 0],
  [{ href: 'a:b' }, 'not-text', 0, 0],
])('%j has the problem %s at %i', (text, code, index, length) => {
  expect(validate(text)).toEqual([{ code, index, length, message: expect.any(String) }]);
  expect(isValid(text)).toBe(false);
});

test('a message says what to write', () => {
  expect(validate('/a|b c').map(({ message }) => message)).toEqual([
    '"|" (U+007C) is not allowed in the path: write it as %7C',
    'U+0020 is not allowed in the path: write it as %20',
  ]);
});

test('requireScheme refuses a relative reference', () => {
  const options = { requireScheme: true };
  expect(validate('/a', options)).toMatchObject([{ code: 'missing-scheme' }]);
  expect(
    ['/a', '//h', 'a:b#c', new IRI('https://例え.jp')].map((text) => isValid(text, options)),
  ).toEqual([false, false, true, true]);
});

test('an unknown grammar is an error', () => {
  expect(() => isValid('a', { grammar: 'toString' })).toThrow(/Unknown grammar "toString"/);
  expect(() => isValid('a', { grammar: Object.create(null) })).toThrow(
    expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }),
  );
});

test('long input is refused, and a long list is cut', () => {
  expect(validate('a'.repeat(2 ** 25 + 1))).toMatchObject([
    { code: 'too-long', message: expect.stringContaining('32 Mi') },
  ]);
  expect(validate(' '.repeat(5000))).toHaveLength(1000);
});

const edges = [
  0x7f, 0x9f, 0xa0, 0xd7ff, 0xd800, 0xe000, 0xf8ff, 0xf900, 0xfdcf, 0xfdd0, 0xfdef, 0xfdf0, 0xffef,
  0xfff0, 0xffff, 0x10000, 0x1fffd, 0x1fffe, 0xdffff, 0xe0000, 0xe007f, 0xe0080, 0xe0fff, 0xe1000,
  0xefffd, 0xefffe, 0xf0000, 0xffffd, 0xffffe, 0x10fffd, 0x10ffff,
];
const character = fc
  .oneof(fc.nat(0x7f), fc.constantFrom(...edges))
  .map((code) => String.fromCodePoint(code));
const literal = soup(
  [
    '1:',
    '1:',
    '1:1:1:',
    'aB:',
    ':',
    '::',
    '1',
    '12345',
    '1.2.3.4',
    '1.2.3.256',
    '01.2.3.4',
    'v1.',
    'V',
    'é',
  ],
  6,
);
const candidate = fc.oneof(
  soup(['s:', '//', ...'a1//:@?#[]%é ', '%41', '[::1]'], 7),
  literal.map((address) => `//[${address}]`),
  fc
    .tuple(small, fc.nat(20), character)
    .map(([text, at, extra]) => text.slice(0, at) + extra + text.slice(at)),
);

test.each(GRAMMARS)('%s agrees with its ABNF', (grammar) => {
  check(
    fc.property(candidate, (text) => {
      const expected = MATCHES[grammar](text);
      return (
        isValid(text, { grammar }) === expected &&
        (validate(text, { grammar }).length === 0) === expected
      );
    }),
    20_000,
  );
});

describeWithLists('real addresses', () => {
  test.each(['web-urls.txt', 'iris.txt'])(
    'every line of %s is judged as the ABNF of RFC 3987 judges it',
    (file) => {
      expect(readLines(file).filter((line) => isValid(line) !== MATCHES.rfc3987(line))).toEqual([]);
    },
  );
});
