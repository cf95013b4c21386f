import { IRI } from '../../lib/index.js';
import { editQuery } from '../../lib/reference/index.js';

test.each([
  ['/s?q=%C6%FC%CB%DC&x=1', { x: null }, '/s?q=%C6%FC%CB%DC'],
  ['/s?a=1&b&&c=+%2f&a=2#f', { a: 'é &' }, '/s?a=é%20%26&b&&c=+%2f#f'],
  ['/s?b=1&a=1&c=1', { a: ['x', 2] }, '/s?b=1&a=x&a=2&c=1'],
  ['/s#f', { a: '', b: [] }, '/s?a=#f'],
  ['/s?', { a: '1' }, '/s?a=1'],
  ['/s?', { a: null }, '/s?'],
  ['?page=2#f', { page: null }, '?#f'],
  ['/s?%C6%FC=1', { '%C6%FC': '2' }, '/s?%C6%FC=2'],
  ['/p ?a=1', { a: null }, '/p ?'],
  ['/s?1=a', new Map([[1, 'b']]), '/s?1=b'],
  ['/s?a=1&#f', { a: null }, '/s#f'],
  ['/s?a=1', { a: undefined }, '/s?a=1'],
  ['/s?a+%c3%a9=1&b', { 'a é': null }, '/s?b'],
  ['/s?constructor=1&__proto__=2', { a: '3' }, '/s?constructor=1&__proto__=2&a=3'],
  ['/s?a=1', new Map([['a', '2']]), '/s?a=2'],
  ['/s?a=1&b=%2f&a=2', new URLSearchParams('c=+&a=é&a=4'), '/s?a=é&a=4&b=%2f&c=%20'],
  ['/s?a=1', new IRI('s:?a=2&a=3').searchParams, '/s?a=2&a=3'],
  ['/s?a=1', { a: new Set(['x', 2]) }, '/s?a=x&a=2'],
  ['/s?a=1', { a: new Set() }, '/s'],
  ['/s', new Map([['a', ['x', 'y'].values()]]), '/s?a=x&a=y'],
  ['/s', { a: new String('xy'), b: new URLSearchParams('c=d') }, '/s?a=xy&b=c%3Dd'],
  ['/s', { a: Buffer.from('xy'), b: Uint8Array.of(1, 2) }, '/s?a=xy&b=1&b=2'],
  ['/s', { getAll: 'x', sort: 'y' }, '/s?getAll=x&sort=y'],
  [new IRI('https://例え.jp/?é=1'), { é: '2' }, 'https://例え.jp/?é=2'],
])('editQuery(%s, %j) is %s', (reference, changes, expected) => {
  expect(editQuery(reference, changes)).toBe(expected);
});

test('a function is given each pair decoded, and says which stay', () => {
  const keep = jest.fn((name) => name !== 'b');
  expect(editQuery('?a+=%C3%A9=&b&c=%EA', keep)).toBe('?a+=%C3%A9=&c=%EA');
  expect(keep.mock.calls).toEqual([
    ['a ', 'é='],
    ['b', ''],
    ['c', '%EA'],
  ]);
});

test('a list with no end is an error', () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  expect(() => editQuery('/', { a: endless })).toThrow(/more values than the limit/);
});

test('a space can be written as a plus', () => {
  expect(editQuery('?a=%20', { 'b c': 'd e+%20' }, { space: '+' })).toBe('?a=%20&b+c=d+e%2B%2520');
});

test.each([[null], ['a=1'], [new Set(['a'])], [{ a: [null] }], [{}, { space: ' ' }]])(
  'bad changes or options are an error (%#)',
  (...args) => expect(() => editQuery('/', ...args)).toThrow(TypeError),
);
