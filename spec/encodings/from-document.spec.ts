import fc from 'fast-check';
import { parseURL, serializeURL } from 'whatwg-url';
import { forDocument, fromDocument } from '../../lib/encodings/index.js';
import { IRI } from '../../lib/index.js';
import { describeWithData, describeWithLists, readJSON, readLines } from '../support/data.js';
import { check, soup } from '../support/property.js';
import { MULTI_BYTE, sampleOf, SINGLE_BYTE } from './bytes.js';

const SITE = 'https://a.example';
const BASE = `${SITE}/dir/page?é`;

// prettier-ignore
const TEN_ENCODINGS = [
  'windows-1252', 'windows-1251', 'windows-1256', 'windows-874', 'shift_jis', 'euc-jp',
  'iso-2022-jp', 'gb18030', 'big5', 'euc-kr',
];

function standardHref(reference, base, encoding) {
  const url = parseURL(reference.toWellFormed(), { baseURL: parseURL(base), encoding });
  return url ? serializeURL(url) : 'ERR_INVALID_URL';
}

function ourHref(reference, base, encoding) {
  try {
    return fromDocument(reference, base, encoding).uriHref;
  } catch (error) {
    return error.code;
  }
}

test.each([
  ['/Grüße?q=Größe', 'windows-1252', '/Gr%C3%BC%C3%9Fe?q=Gr%F6%DFe'],
  ['/?q=東京\u3000é', 'Shift_JIS', '/?q=%93%8C%8B%9E%81@%26%23233%3B'],
  ['/?日本a', 'iso-2022-jp', '/?%1B$BF|K\\%1B(Ba'],
  ['/?１#é', 'iso-2022-jp', '/?%1B$B%231%1B(B#%C3%A9'],
  ['/?\x1Ba', 'iso-2022-jp', '/?%26%2365533%3Ba'],
  ['/?¥', 'shift_jis', '/?\\'],
  ['/?ệ', 'windows-1258', '/?%26%237879%3B'],
  ['/?\uD800', 'latin1', '/?%26%2365533%3B'],
  ["/?%C3%A9%E3%80%80é '", 'latin1', '/?%C3%A9%E3%80%80%E9%20%27'],
  [' /?é\n\té ', 'latin1', '/?%E9%E9'],
  ['/#?é', 'latin1', '/#?%C3%A9'],
  ['#a', 'latin1', '/dir/page?%C3%A9#a'],
  ['', 'latin1', '/dir/page?%C3%A9'],
  ['https:?é', 'latin1', '/dir/page?%E9'],
  ...['utf-8', 'UTF-16', 'utf-16be', 'replacement', 'iso-2022-kr'].map((label) => [
    '/?é',
    label,
    '/?%C3%A9',
  ]),
])('%j in %s asks for %s', (reference, encoding, expected) => {
  expect(fromDocument(reference, BASE, encoding).uriHref).toBe(SITE + expected);
});

test.each([
  ['ftp://a.example/?é', '?%E9'],
  ['file:///?é', '?%E9'],
  ['ws://a.example/?é', '?%C3%A9'],
  ['wss://a.example/?é', '?%C3%A9'],
  ['mailto:a@a.example?é', '?%C3%A9'],
])('the query of %s in windows-1252 is %s', (reference, expected) => {
  expect(fromDocument(reference, undefined, 'windows-1252').uriSearch).toBe(expected);
  expect(fromDocument('?é#', reference.replace('mailto:', 'a:/'), 'latin1').uriSearch).toBe(
    expected,
  );
});

test('it gives an IRI whose host, path and fragment are readable', () => {
  const iri = fromDocument('東京?é#é', new IRI('https://例え.jp/é/'), 'latin1');
  expect(iri).toBeInstanceOf(IRI);
  expect(iri.href).toBe('https://例え.jp/é/東京?%E9#é');
});

test('it reads back what forDocument writes', () => {
  const link = '/日本/é?q=日é#本';
  expect(fromDocument(forDocument(link, 'sjis'), BASE, 'sjis').equals(SITE + link)).toBe(true);
});

test('it throws as the constructor does, with the input as given', () => {
  const input = ' //a.example:x/?é';
  expect(() => fromDocument(input, BASE, 'latin1')).toThrow(
    expect.objectContaining({ code: 'ERR_INVALID_URL', reason: 'port-invalid', input, base: BASE }),
  );
  expect(() => fromDocument('?é'.padEnd(2 ** 21 + 1, 'a'), BASE, 'latin1')).toThrow(
    expect.objectContaining({ reason: 'input-too-long', message: expect.stringMatching(/2 Mi/) }),
  );
});

test('it refuses a missing attribute, and a missing or unknown label', () => {
  expect(() => fromDocument(null, BASE, 'utf-8')).toThrow(/Expected a string/);
  expect(() => fromDocument('/', BASE)).toThrow(/Expected the label/);
  expect(() => fromDocument('/', BASE, 'klingon')).toThrow(/Unknown encoding "klingon"/);
});

test('it agrees with whatwg-url on awkward input in every encoding', () => {
  const references = soup([
    ...['http:', 'ws:', 'file:', 'a:', '//', '%E9', '%C2%A0', '😀', '\uD83D', '\uDE00'],
    ...'/\\???##@:%a \t\n\'"\x0E\x1B\x7F\x80\xA0é¥€日１ｱя\u203E\u2212\u3000\uE5E5',
  ]);
  const bases = fc.constantFrom(BASE, 'ws://a.example/?é', 'file:///a?é', 'a://b/?é', 'a:b?é');
  const encodings = fc.oneof(
    fc.constantFrom('iso-2022-jp', ...MULTI_BYTE),
    fc.constantFrom('utf-8', ...SINGLE_BYTE),
  );
  check(
    fc.property(
      references,
      bases,
      encodings,
      (...link) => ourHref(...link) === standardHref(...link),
    ),
    5000,
  );
});

describeWithData('percent-encoding.json', () => {
  test('the query is in the encoding, and the fragment in UTF-8', () => {
    const cases = readJSON('wpt/percent-encoding.json').filter(({ input }) => input);
    expect(cases.length).toBeGreaterThan(5);
    for (const { input, output } of cases) {
      for (const [encoding, query] of Object.entries(output)) {
        const { uriSearch, uriHash } = fromDocument(`/?${input}#${input}`, SITE, encoding);
        expect([uriSearch, uriHash]).toEqual([`?${query}`, `#${output['utf-8']}`]);
      }
    }
  });
});

describeWithLists('iris.txt', () => {
  test.each(TEN_ENCODINGS)('each line, and each as a query, is as in whatwg-url in %s', (label) => {
    const links = sampleOf(readLines('iris.txt')).flatMap((line) => [line, `?next=${line}`]);
    const differing = links.filter(
      (link) => ourHref(link, BASE, label) !== standardHref(link, BASE, label),
    );
    expect(differing).toEqual([]);
  });
});
