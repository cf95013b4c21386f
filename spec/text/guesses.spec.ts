import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { fromInput } from '../../lib/text/index.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES } from './hostile.js';
import { checkLaw } from './sample.js';

const base = 'https://base/a/b';
const SCOTLAND = '\u{1F3F4}\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}';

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
])('without exact, normalized in %j with %j', (text, options, expected) => {
  expect(culprits('normalized', text, { ...options, exact: false })).toEqual(expected);
});

test.each([
  ['a.exa\xADmple/a\nb\u202Ec\u200Bd', { exact: false }, ['\xAD', '\n', '\u202E', '\u200B']],
  ['a.exa\xADmple/a\nb\u202Ec\u200Bd', {}, ['\xAD', '\n', '\u200B']],
  ['\u2066a.example/a\u2069\n', {}, []],
  ['\u200B <\uFEFFa.example/a\u200B> \u200B', {}, []],
  ['a.example/\u0645\u200C\u0645', {}, []],
  [`a.example/${SCOTLAND}`, {}, []],
])('hidden-character in %j with %j', (text, options, expected) => {
  expect(culprits('hidden-character', text, options)).toEqual(expected);
});

test.each([
  ['a.example/invoice\u202Efdp.exe', { code: 'bidi-control', severity: 'error', index: 17 }],
  ['a.example/cafe\u0301', { code: 'not-nfc', severity: 'warning', index: 13 }],
])('what is kept in %j has its finding', (text, finding) => {
  const { iri, findings } = fromInput(text);
  expect(iri.equals(`https://${text}`)).toBe(true);
  expect(findings).toMatchObject([finding]);
});

test('a warning names a hidden character, unless it is in a password', () => {
  const messages = fromInput('https://u:p\u200B@a.example/\u200Bb')
    .findings.filter(({ code }) => code === 'hidden-character')
    .map(({ message }) => message.includes('U+200B'));
  expect(messages).toEqual([false, true]);
});

test.each([
  [' <e\u0301.exa\xADmple/e\u0301\xAD.pdf>\n', 'https://é.example/e\u0301%C2%AD.pdf'],
  ['a.example\u200B/\u200B?a\r\nb\tc\u2028d#\u202E', 'https://a.example/%E2%80%8B?abcd#'],
  ['ht\u200Btps:/\u200B/a.example\u200B', 'https://a.example/'],
  ['ａ。ｊｐ／\u200Bａ', 'https://a.jp/%E2%80%8Bａ'],
  ['\uFEFF<a.example/a\xAD \u200E>\u200B', 'https://a.example/a'],
  ['\u2066https://a.example/\u05D0\u2069', 'https://a.example/\u05D0'],
  ['a.example/❤\uFE0F\u200B', 'https://a.example/❤\uFE0F'],
  ['a.example/\u0645\u200C', 'https://a.example/\u0645'],
  ['a.example/അവന്\u200D', 'https://a.example/അവന്\u200D'],
  [`a.example/${SCOTLAND}\u200B`, new IRI(`https://a.example/${SCOTLAND}`).href],
])('keeps the pasted link %j', (text, href) => {
  expect(fromInput(text).iri.href).toBe(href);
});

test('takes a URL or an IRI, but nothing that only has an href', () => {
  const href = 'https://a.example/e\u0301';
  expect(fromInput(new IRI(href)).iri.href).toBe(href);
  expect(fromInput(new URL(href)).iri.href).toBe('https://a.example/e%CC%81');
  expect(fromInput({ href }).findings).toMatchObject([{ code: 'bad-argument' }]);
});

test('law: what follows the host leads where it would have', () => {
  checkLaw(
    fc.property(soup(HOSTILE_PIECES), (rest) => {
      const text = `https://a.example/${rest}x`;
      expect(fromInput(text).iri.uriHref).toBe(new IRI(text).uriHref);
    }),
    1500,
  );
});
