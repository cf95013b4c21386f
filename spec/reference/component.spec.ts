import fc from 'fast-check';
import { editQuery, encodeComponent, iriTemplate, joinPath } from '../../lib/reference/index.js';
import { text } from '../laws/generators.js';
import { check } from '../support/property.js';

const strict = { strict: true };

test.each([
  ["!'()* +/%", '%21%27%28%29%2A%20%2B%2F%25'],
  ['aZ09-._~', 'aZ09-._~'],
  ['é😀\uD800', '%C3%A9%F0%9F%98%80%EF%BF%BD'],
])('strictly, %j is %s', (value, expected) => {
  expect(encodeComponent(value, strict)).toBe(expected);
});

test('strictly, only unreserved characters and escapes are left, and they spell the value', () => {
  check(
    fc.property(text, (value) => {
      const encoded = encodeComponent(value, strict);
      expect(encoded).toMatch(/^(?:[\w.~-]|%[\dA-F]{2})*$/);
      expect(decodeURIComponent(encoded)).toBe(value.toWellFormed());
    }),
  );
});

test('it can be given to map', () => {
  expect(['é*', 'é*', 'a b'].map(encodeComponent)).toEqual(['é*', 'é*', 'a%20b']);
});

describe.each([
  (value) => encodeComponent(value),
  (value) => editQuery('/s', { f: value }),
  (value) => editQuery('/s', new Map([[value, 1]])),
  (value) => iriTemplate`/s/${value}`,
  (value) => joinPath('/s', value),
])('a value in a reference (%#)', (write) => {
  test.each([
    [{ size: 'L' }],
    [[{}]],
    [[undefined]],
    [[[1]]],
    [new Map([['size', 'L']])],
    [JSON.parse('{"toString":1}')],
    [new (class Size {})()],
    [Promise.resolve()],
    [() => 'L'],
  ])('cannot be %p, which has no text of its own', (value) =>
    expect(() => write(value)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' })),
  );

  test.each([[{ toString: () => 'L' }], [['L']], ['L']])('can be %p', (value) => {
    expect(write(value)).toContain('L');
  });
});
