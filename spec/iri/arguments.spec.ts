import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toLegacyURI } from '../../lib/encodings/index.js';
import { IRI, toIRI, toURI } from '../../lib/index.js';
import { forText } from '../../lib/links/index.js';
import { toFilePath } from '../../lib/node/index.js';
import {
  encodeComponent,
  iriTemplate,
  isValid,
  normalize,
  resolve,
} from '../../lib/reference/index.js';
import { display, fromInput, lint } from '../../lib/text/index.js';
import { ROOT } from '../support/project.js';

const withCode = (code) => expect.objectContaining({ name: 'TypeError', code });

test("functions have WebIDL's length, and the class has no enumerable key", () => {
  const { append, set, sort, delete: remove } = new IRI('a:').searchParams;
  const functions = [IRI, IRI.parse, IRI.canParse, IRI.fromURI, append, set, remove, sort];
  expect(functions.map(({ length }) => length)).toEqual([1, 1, 1, 1, 2, 2, 1, 0]);
  expect([Object.keys(IRI), IRI.name]).toEqual([[], 'IRI']);
});

const labelled = (Class) =>
  class extends Class {
    toString() {
      return 'a label';
    }
    get [Symbol.toStringTag]() {
      return 'Labelled';
    }
  };

describe.each([IRI, URL])('a subclass of %p with its own toString and tag', (Class) => {
  const href = 'file:///a/b';
  test.each([
    toURI,
    toIRI,
    normalize,
    isValid,
    display,
    lint,
    toFilePath,
    forText,
    encodeComponent,
    (address) => resolve('c', address),
    (address) => toLegacyURI(address, 'euc-jp'),
    (address) => fromInput('c', { base: address, schemes: ['file'] }).iri.href,
    (address) => new IRI(href).equals(address),
  ])('is read by its href (%#)', (call) => {
    expect(call(new (labelled(Class))(href))).toEqual(call(href));
  });

  test('starts a template', () => {
    expect(iriTemplate`${new (labelled(Class))(href)}/c`).toBe('file:///a/b/c');
  });
});

describe.each([
  (address) => new IRI(address).href,
  (address) => IRI.parse('', address).href,
  (address) => IRI.fromURI(address).href,
  (address) => Object.assign(new IRI('a:'), { href: address }).href,
])('what is parsed (%#)', (parse) => {
  const withString = (Class) => Object.assign(new Class('a:/é'), { toString: () => 'b:/c' });

  test('is the string of a URL, as in new URL', () => {
    expect(parse(withString(URL))).toBe(new URL(withString(URL)).href);
  });

  test('is the href of an IRI', () => {
    expect([parse(withString(IRI)), parse(new IRI('a:/é'))]).toEqual(['a:/é', 'a:/é']);
    expect(parse(new (labelled(IRI))('a:/é'))).toBe('a:/é');
  });
});

test.each([
  ['ERR_MISSING_ARGS', () => IRI.parse()],
  ['ERR_MISSING_ARGS', () => IRI.canParse()],
  ['ERR_INVALID_ARG_TYPE', () => new IRI(Symbol())],
  ['ERR_INVALID_ARG_TYPE', () => (new IRI('a:').hash = Object.create(null))],
  ['ERR_INVALID_ARG_TYPE', () => toURI(1)],
  ['ERR_MISSING_ARGS', () => new IRI('a:').searchParams.set('a')],
  ['ERR_INPUT_TOO_LONG', () => toIRI('a'.repeat(2 ** 25 + 1))],
])('%s (%#)', (code, call) => {
  expect(call).toThrow(withCode(code));
});

test('docs/errors.md lists just the codes that there are', () => {
  const codesIn = (path) =>
    [...new Set(readFileSync(join(ROOT, path), 'utf8').match(/\bERR_\w+/g))].sort();
  expect(codesIn('docs/errors.md')).toEqual(codesIn('lib/base/errors.ts'));
});

describe('a change that throws changes nothing', () => {
  const input = 'https://a.example/?a=1&b=%20';
  const expectUnchanged = (iri, change, code = 'ERR_READ_ONLY') => {
    const { href, searchParams } = iri;
    const pairs = [...searchParams];
    expect(() => change(iri)).toThrow(withCode(code));
    expect([iri.href, [...iri.searchParams]]).toEqual([href, pairs]);
  };

  test.each([
    (iri) => iri.searchParams.set('a', '2'),
    (iri) => iri.searchParams.append('a', 'é'),
    (iri) => iri.searchParams.delete('a'),
    (iri) => iri.searchParams.sort(),
  ])('to the list of a sealed or a frozen IRI (%#)', (change) => {
    expectUnchanged(Object.seal(new IRI(input)), change);
    expectUnchanged(Object.freeze(new IRI(input)), change);
  });

  test.each([(iri) => (iri.search = 'é'), (iri) => (iri.href = 'https://例え.jp/?c')])(
    'to a frozen IRI (%#)',
    (change) => expectUnchanged(Object.freeze(new IRI(input)), change),
  );

  test('where searchParams would take it past the limit', () => {
    const iri = new IRI(input);
    const half = 'a'.repeat(2 ** 24);
    iri.searchParams.set('c', half);
    expectUnchanged(iri, () => iri.searchParams.append('d', half), 'ERR_INPUT_TOO_LONG');
    iri.searchParams.delete('c');
    iri.searchParams.append('d', half);
    expect(iri.searchParams.has('d')).toBe(true);
  });
});

test('an IRI works behind a Proxy', () => {
  const target = new IRI('https://a.example/é?a=1');
  const proxy = new Proxy(target, {});
  proxy.hash = 'ü';
  proxy.searchParams.append('b', 'ö');
  expect(proxy.searchParams).toBe(target.searchParams);
  expect([proxy.href, target.href]).toEqual(Array(2).fill('https://a.example/é?a=1&b=ö#ü'));
  expect(proxy.uriPathname).toBe('/%C3%A9');
});

test('an IRI can be read when it is frozen all the way down', () => {
  const iri = new IRI('https://a.example/é?a=1');
  for (const key of Reflect.ownKeys(Object.freeze(iri))) Object.freeze(iri[key]);
  expect([iri.uriHref, iri.searchParams.get('a')]).toEqual(['https://a.example/%C3%A9?a=1', '1']);
  expect(iri.searchParams).toBe(iri.searchParams);
});

test('an IRI that cannot be extended still takes a change to searchParams', () => {
  const iri = Object.preventExtensions(new IRI('a:?b=1'));
  iri.searchParams.set('b', '2');
  expect(iri.href).toBe('a:?b=2');
});

test('searchParams.set counts only what the value adds to the one that it replaces', () => {
  const iri = new IRI(`a:?b=${'c'.repeat(17e6)}`);
  iri.searchParams.set('b', 'd'.repeat(17e6));
  expect(iri.href.length).toBe(17e6 + 5);
});

test('parsed JSON with an href is no address', () => {
  const forged = { href: 'https://a.example/' };
  expect(() => IRI.fromURI(forged)).toThrow(withCode('ERR_INVALID_URL'));
  expect(new IRI(forged.href).equals(forged)).toBe(false);
});

test.each(['http://localhost/', 'http://h/C|/x'])('%s, moved to file:, equals itself', (input) => {
  const iri = Object.assign(new IRI(input), { protocol: 'file' });
  expect(iri.equals(iri)).toBe(true);
});

test.each([
  ['blob:https://a%5C@b/x', 'blob:https://a\\@b/x'],
  ['https://a.example/#:%7E:text=a', 'https://a.example/#:~:text=a'],
])('%s does not equal %s', (a, b) => {
  expect(new IRI(a).equals(b)).toBe(false);
});
