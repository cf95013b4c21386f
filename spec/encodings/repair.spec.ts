import fc from 'fast-check';
import { fromBytes, repair } from '../../lib/encodings/index.js';
import { IRI, toIRI } from '../../lib/index.js';
import { split } from '../../lib/syntax/components.js';
import { check, soup } from '../support/property.js';

const misread = (text) => fromBytes(Buffer.from(text), 'windows-1252');

test.each([
  ['percent-u', '/%u6771', '/東', 1, 6],
  ['percent-u', '?q=%u6771%u4eac!', '?q=東京!', 3, 12],
  ['percent-u', '/%uD83D%uDE00', '/😀', 1, 12],
  ['percent-u', '/%uD83D%u6771', '/%uD83D東', 7, 6],
  ['percent-u', '/a%u002F%u003F%u0025', '/a%2F%3F%25', 2, 18],
  ['percent-u', '/a%u202E', '/a%E2%80%AE', 2, 6],
  ['percent-u', 'ht%u0074p://a.example/', 'ht%74p://a.example/', 2, 6],
  ['double-escape', '/%25C3%25A9', '/é', 1, 10],
  ['double-escape', '?q=%25e6%259d%25b1&r=%2520', '?q=東&r=%2520', 3, 15],
  ['double-escape', '/%2525C3%2525A9', '/é', 1, 14],
  ['double-escape', '/%25C3%25A9%2520%252F', '/é%20%2F', 1, 20],
  ['double-escape', '/%25C3%25A9%25E9', '/é%25E9', 1, 10],
  ['double-escape', '/%25C3%25A9%252541', '/é%2541', 1, 15],
  ['double-escape', '/%25C3%25A9%2525ab', '/é%25ab', 1, 15],
  ['double-escape', '#/a/%25C3%25A9', '#/a/é', 4, 10],
  ['double-escape', '/%25C3%2583%25C2%25A9', '/é', 1, 20],
  ['mojibake', '/caf%C3%83%C2%A9', '/café', 4, 12],
  ['mojibake', '/cafÃ©', '/café', 4, 2],
  ['mojibake', '/cafÃ%C2%A9/%C3%A9', '/café/%C3%A9', 4, 7],
  ['mojibake', '/cafÃƒÂ©', '/café', 4, 4],
  ['mojibake', '/itâ%C2%80%C2%99s', '/it’s', 3, 13],
  ['mojibake', '/aÂ\xA0b', '/a%C2%A0b', 2, 2],
  ['mojibake', 'http://Ã©@Ã©.example/Ã©', 'http://Ã©@Ã©.example/é', 21, 2],
])('%s: %s is %s', (code, damaged, reference, index, length) => {
  expect(repair(damaged)).toEqual({ reference, repairs: [{ code, index, length }] });
});

test.each([1, 2, 3])('a name that is escaped %i times too often comes back', (layers) => {
  const names = soup(['é', '東', '😀', '%', '25', '41', 'ab', ' ', 'x']);
  check(
    fc.property(names, (tail) => {
      let damaged = encodeURIComponent(`é${tail}`);
      for (let i = 0; i < layers; i++) damaged = encodeURIComponent(damaged);
      expect(decodeURIComponent(repair(damaged).reference)).toBe(`é${tail}`);
    }),
    300,
  );
});

test('lists each repair, by its place in the input', () => {
  expect(repair('/%u6771/%25C3%25A9?Ã©')).toEqual({
    reference: '/東/é?é',
    repairs: [
      { code: 'percent-u', index: 1, length: 6 },
      { code: 'double-escape', index: 8, length: 10 },
      { code: 'mojibake', index: 19, length: 2 },
    ],
  });
});

test.each('się Děti MOŻNA Hồ Việt mən Москва в 東京 東 서울 😀 Ελλάδα ไทย a\u030A'.split(' '))(
  'undoes the mojibake of %s, raw or escaped',
  (word) => {
    const damaged = misread(`/${word}`);
    expect(repair(damaged).reference).toBe(`/${word}`);
    expect(repair(encodeURI(damaged)).reference).toBe(`/${word}`);
  },
);

test.each([
  ['sound text', '/café/%C3%A9/%E9/100%25/%u/%u12/SÃO/日本'],
  ['a lone surrogate', '/%uD83D/%uDE00'],
  ['ASCII that is escaped twice', '/a%2520b'],
  ['bytes that are not UTF-8', '/%25E9/%25C0%25AF/À¯'],
  ['what would become a dot segment', '/a/%u002E%u002e/.%u002E'],
  ['a nested address', '?u=http%3A%2F%2Fa.example%2F%25C3%25A9'],
  ['a nested path', '?next=%2Fcaf%25C3%25A9&b=/%25C3%25A9'],
  ['a nested query', '?back=q%3D%25C3%25A9'],
  ['an address nested in a path', '/go/http%3A%2F%2Fa.example%2F%25C3%25A9'],
  ['an address nested in a fragment', '#u=http://a.example/%25C3%25A9'],
  ['words that are UTF-8 by accident', '/nížší/Úžasný/CAFÉ®/„Gruß“/HYVÄ”/3×½/café…»/É”/ÅŽÕ'],
  ['a host', 'http://%u6771.%25C3%25A9.Ã©/'],
  ['a host that only a browser sees', ' ht\ttps:\\\\%u6771.example/'],
  ['a host that only the generic syntax sees', 'http://a\\%u6771/'],
])('leaves %s', (_, reference) => {
  expect(repair(reference)).toEqual({ reference, repairs: [] });
  expect(repair(toIRI(reference)).repairs).toEqual([]);
});

test('keeps the host, the delimiters, and all that it does not list', () => {
  const references = soup([
    ...['https:', 'file:', '//', '/', '\\', '?', '#', '@', ':', '&', '=', '.', '\t', ' ', 'a', '%'],
    ...['%u6771', '%u002F', '%u005C', '%u002E', '%u0040', '%uD83D', '%25C3%25A9', '%252F', 'Ã©'],
  ]);
  const delimiters = (text) => text.replace(/[^/\\?#@:&=]/g, '');
  const depth = (iri) => iri?.pathname.split('/').length;
  check(
    fc.property(references, (input) => {
      const { reference, repairs } = repair(input);
      const [before, after] = [input, reference].map((text) => IRI.parse(text, 'https://b/c/d/'));
      expect([after?.host, depth(after)]).toEqual([before?.host, depth(before)]);
      expect(split(reference).host).toBe(split(input).host);
      expect(delimiters(reference)).toBe(delimiters(input));

      const ends = [0, ...repairs.map(({ index, length }) => index + length)];
      const kept = ends.map((end, i) => input.slice(end, repairs[i]?.index));
      const pattern = kept.map((text) => text.replace(/[\\.?]/g, '\\$&')).join('.+');
      expect(reference).toMatch(new RegExp(`^${pattern}$`));
    }),
  );
});

test('takes a URL or an IRI, and nothing else', () => {
  expect(repair(new URL('http://a.example/cafÃ©')).reference).toBe('http://a.example/café');
  expect(() => repair(null)).toThrow(/Expected a string/);
  expect(() => repair('a'.repeat(2 ** 21 + 1))).toThrow(/limit of 2 Mi/);
});
