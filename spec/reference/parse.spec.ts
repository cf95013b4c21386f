import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { format, parse } from '../../lib/reference/index.js';
import { check, soup } from '../support/property.js';
import { anyReference } from './generators.js';

const ABSENT = {
  scheme: undefined,
  userinfo: undefined,
  host: undefined,
  port: undefined,
  path: '',
  query: undefined,
  fragment: undefined,
};

test.each([
  ['', {}],
  ['//@:?#', { userinfo: '', host: '', port: '', query: '', fragment: '' }],
  [
    'S://u:p@[::1]:08/é?a?#b#',
    {
      scheme: 'S',
      userinfo: 'u:p',
      host: '[::1]',
      port: '08',
      path: '/é',
      query: 'a?',
      fragment: 'b#',
    },
  ],
  [
    'https://evil.example\\@bank.example',
    { scheme: 'https', userinfo: 'evil.example\\', host: 'bank.example' },
  ],
  ['urn:a:b', { scheme: 'urn', path: 'a:b' }],
  ['1a:b', { path: '1a:b' }],
])('parse(%j)', (text, parts) => {
  expect(parse(text)).toStrictEqual({ ...ABSENT, ...parts });
});

test('parse takes an IRI', () => {
  expect(parse(new IRI('https://例え.jp/é'))).toMatchObject({ host: '例え.jp', path: '/é' });
});

test('format is the inverse of parse, for every string', () => {
  check(
    fc.property(
      fc.oneof(anyReference, soup([...'a:/?#@[]'])),
      (text) => format(parse(text)) === text,
    ),
    10_000,
  );
});

test.each([
  [{ path: 'a:b' }, './a:b'],
  [{ path: '//a' }, '/.//a'],
  [{ scheme: 's', path: '//a' }, 's:/.//a'],
  [{ host: 'h', port: 0 }, '//h:0'],
])('format(%j) is %s', (parts, text) => {
  expect(format(parts)).toBe(text);
});

test.each([
  [{ scheme: 'https:' }, /scheme/],
  [{ scheme: '' }, /scheme/],
  [{ host: 'a@b' }, /host has a "@"/],
  [{ host: '::1' }, /brackets/],
  [{ host: 'h', path: 'a' }, /must start with "\/"/],
  [{ port: '1' }, /needs a host/],
  [{ host: 'h', port: NaN }, /whole number/],
  [{ path: 'a?b' }, /path has a "\?"/],
  [{ query: { a: 1 } }, /query must be a string/],
  ['a', /object/],
  [new IRI('https://a.example/'), /belongs to a URL/],
  [{ pathname: '/a' }, /belongs to a URL/],
])('format refuses %j', (parts, message) => {
  expect(() => format(parts)).toThrow(message);
});

test('format never writes what would parse into other parts', () => {
  const text = fc.oneof(fc.constant(undefined), fc.constant('a'), soup([...'a/:/?#@[]'], 3));
  const parts = fc.record(Object.fromEntries(Object.keys(ABSENT).map((name) => [name, text])));
  check(
    fc.property(parts, ({ path = '', ...others }) => {
      let written;
      try {
        written = format({ path, ...others });
      } catch (error) {
        expect(error.message).toMatch(/^Cannot format/);
        return;
      }
      const { path: read, ...readOthers } = parse(written);
      expect(readOthers).toEqual(others);
      expect([path, `./${path}`, `/.${path}`]).toContain(read);
    }),
  );
});
