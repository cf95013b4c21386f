import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { fromInput } from '../../lib/text/index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { check, soup } from '../support/property.js';
import { HOSTILE_PIECES } from './hostile.js';

const base = 'https://base/a/b';

/** The text that each warning with this code points at. */
const culprits = (code, text, options) =>
  fromInput(text, options)
    .findings.filter((finding) => finding.code === code && finding.severity === 'warning')
    .map(({ index, length }) => text.slice(index, index + length));

test.each([
  ['N/A', ['N']],
  [' hello ', ['hello']],
  ['//hello/a.html', ['hello']],
  ['こんにちは', ['こんにちは']],
  ['a,b', ['a,b']],
  ['12', ['12']],
  ['3.14', ['3.14']],
  ['010.0.0.1:80', ['010.0.0.1']],
  ['https://0x7f.0.0.1/', ['0x7f.0.0.1']],
  ...['localhost', 'LOCALHOST/a', '[::1]', '//hello:443', 'https://hello', 'a.example', '例え。jp']
    .concat('192.0.2.1', '192.0.2.1.', '１９２。０。２。１')
    .map((text) => [text, []]),
])('unlikely-host in %j', (text, expected) => {
  expect(culprits('unlikely-host', text)).toEqual(expected);
  expect(fromInput(text).iri).not.toBeNull();
});

test('the host of a base is no guess', () => {
  expect(fromInput('hello', { base }).findings).toEqual([]);
});

test.each([
  ['a.example/e\u0301?\uF900#\u212B', {}, ['e\u0301', '\uF900', '\u212B']],
  ['e\u0301', { base }, ['e\u0301']],
  ['e\u0301.example/é', {}, []],
  ['a.example/e\u0301', { nfc: false }, []],
  ['a.example/e\u0301', { exact: true }, []],
])('normalized in %j with %j', (text, options, expected) => {
  expect(culprits('normalized', text, options)).toEqual(expected);
});

test.each([
  ['a.exa\xADmple/a\nb\u202Ec', {}, ['\xAD', '\n', '\u202E']],
  ['a.exa\xADmple/a\nb\u202Ec', { exact: true }, ['\xAD']],
  ['\u2066a.example/a\u2069\n', {}, []],
  ['\u200B <\uFEFFa.example/a\u200B> \u200B', {}, []],
  ['a.example/\u0645\u200C\u0645', {}, []],
])('hidden-character in %j with %j', (text, options, expected) => {
  expect(culprits('hidden-character', text, options)).toEqual(expected);
});

test('a warning names a hidden character, unless it is in a password', () => {
  const messages = fromInput('https://u:p\u200B@a.example/\u200Bb')
    .findings.filter(({ code }) => code === 'hidden-character')
    .map(({ message }) => message.includes('U+200B'));
  expect(messages).toEqual([false, true]);
});

test.each([
  [' <e\u0301.exa\xADmple/e\u0301\xAD.pdf>\n', 'https://é.example/e\u0301%C2%AD.pdf'],
  ['a.example\u200B/\u200B?a\nb#\u202E', 'https://a.example/%E2%80%8B?a%0Ab#%E2%80%AE'],
  ['ht\u200Btps:/\u200B/a.example\u200B', 'https://a.example/'],
  ['ａ。ｊｐ／\u200Bａ', 'https://a.jp/%E2%80%8Bａ'],
  ['<a.example/a\xAD>\u200B', 'https://a.example/a%C2%AD'],
  ['\u2066https://a.example/\u05D0\u2069', 'https://a.example/\u05D0'],
])('exact reads %j', (text, href) => {
  expect(fromInput(text, { exact: true }).iri.href).toBe(href);
});

test('takes a URL or an IRI, but nothing that only has an href', () => {
  const href = 'https://a.example/e\u0301';
  expect(fromInput(new IRI(href), { exact: true }).iri.href).toBe(href);
  expect(fromInput(new URL(href)).iri.href).toBe('https://a.example/e%CC%81');
  expect(fromInput({ href }).findings).toMatchObject([{ code: 'bad-argument' }]);
});

test('law: with exact, what follows the host leads where it would have', () => {
  // The parser drops these, where `exact` escapes them.
  const pieces = HOSTILE_PIECES.filter((piece) => !/[\t\n]/.test(piece));
  check(
    fc.property(soup(pieces), (rest) => {
      const text = `https://a.example/${rest}x`;
      expect(fromInput(text, { exact: true }).iri.uriHref).toBe(new IRI(text).uriHref);
    }),
    1500,
  );
});

describeWithLists('real links', () => {
  test('exact breaks none, and each that breaks without it gets a warning', () => {
    const breaks = (line, options) => !fromInput(line, options).iri.equals(line);
    const lines = readLines('iris.txt');
    expect(lines.filter((line) => breaks(line, { exact: true }))).toEqual([]);
    const broken = lines.filter((line) => breaks(line));
    const isWarned = (line) =>
      fromInput(line).findings.some(({ code }) => /^(normalized|hidden-character)$/.test(code));
    expect(broken.length).toBeGreaterThan(0);
    expect(broken.filter((line) => !isWarned(line))).toEqual([]);
  });
});
