import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { display, fromInput, lint } from '../../lib/text/index.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES, HOSTS } from './hostile.js';
import { checkLaw } from './sample.js';

test.each([
  ['https://xn--grn-ioa.example/caf%C3%A9', 'https://grün.example/café'],
  ['https://b\u0430nk.example/', 'https://xn--bnk-6cd.example/'],
  ['https://grün.b\u0430nk.example/', 'https://grün.xn--bnk-6cd.example/'],
  ['https://a.example\\@b.example/', 'https://a.example/@b.example/'],
  ['https://bank.example:pw@b.example:8080/?#', 'https://b.example:8080/?#'],
  ['ftp://u:p@xn--grn-ioa.example', 'ftp://grün.example/'],
  ['web+a://u:p@gr%C3%BCn.b\u0430nk/', 'web+a://grün.b%D0%B0nk/'],
  ['https://сор.ελ/', 'https://xn--n1aeb.ελ/'],
  ['blob:https://u:p@сор.com/1', 'blob:https://xn--n1aeb.com/1'],
  ['blob: https://u:pw@сор.com/x', 'blob: https://xn--n1aeb.com/x'],
  ['blob:ftp://u:pw@сор.com/é', 'blob:ftp://xn--n1aeb.com/é'],
  ['blob:\x01BLOB:https:u:pw@сор.com/x', 'blob:%01BLOB:https://xn--n1aeb.com/x'],
  ['blob:https://u:pw@о.com:99999/x', 'blob:https://%D0%BE.com:99999/x'],
  ['blob:null/%C3%A9', 'blob:null/é'],
  ['mailto:%C3%A9@a.example', 'mailto:é@a.example'],
  ['\\\\u:p@b\u0430nk.example:443/%C3%A9', '//xn--bnk-6cd.example:443/é'],
  [' ..\\caf%C3%A9 x?%C3%A9', '../café%20x?é'],
])('shows %j', (reference, shown) => {
  expect(display(reference)).toBe(shown);
});

test.each([
  ['ノート/сор/दुःख'],
  ['1\uFE0F\u20E3'],
  ['iPhone\u200C\u0647\u0627/Windows\u06F1\u06F0/\u06F1\u06F0km'],
  ['你好，世界'],
  ['1867–1942/l’été'],
  ['第１章/ＮＨＫニュース/２０２４_東京/「ＡＢＣ」の'],
  ['№5/1920×1080/5ℓ/ドラクエⅢ/a_№1'],
  ['भारतNews।/News॥/¡Hola!'],
  ['\u0645\u06CC\u200C\u0631\u0648\u0645/\u06F1\u06F0'],
  ['❤\uFE0F\u200D\u{1F525}'],
])('decodes the path %j', (path) => {
  expect(display(`/${encodeURI(path)}`)).toBe(`/${path}`);
});

test.each([
  ['a', '\u202E', 'b'],
  ['a', '∕', 'b'],
  ['東', '／', '京'],
  ['a', 'ノ', 'b'],
  ['a', '\u{1D16D}', 'b'],
  ['%31', '\uFE0F\u20E3', ''],
  ['%41', '\u200C', '\u0647'],
  ['b', '\u0430', 'nk'],
  ['', 'ａ\u{1D41A}', ''],
  ['a', '\u2800', ''],
  ['東京/', 'ａｄｍｉｎ', ''],
  ['東京', 'ａ', 'pple'],
  ['第１', '．', '２章'],
  ['e', '×', 'ample'],
  ['', '℮', 'bay'],
  ['log', '¡', 'n'],
  ['', 'ⅾⅰⅴ', ''],
  ['', 'ĳ', ''],
  ['e', '\u0301', ''],
  ['', '\u0301', 'a'],
  ['é', '\u200D', 'é'],
  ['\u0645', '\u200C\u200C', '\u0645'],
])('escapes what would mislead (%#)', (before, culprit, after) => {
  expect(display(`/${before}${culprit}${after}`)).toBe(`/${before}${encodeURI(culprit)}${after}`);
});

test('leaves escapes of ASCII, and of bytes that are not UTF-8', () => {
  expect(display('/%2F%41%20%e9')).toBe('/%2F%41%20%e9');
});

test.each([
  ...'ノート.jp ノート.com abcノート.jp 東京tower.com 삼성sds.com 石・けん.jp 一.com'.split(' '),
  ...'москва.com сор.рф сор.ru сор.ru. ελλάδα.com ışık.com faß.de việt.vn col·legi.cat'.split(' '),
  ...'автомат.com книга.com україна.com ікеа.ua abcメロン.jp いすゞ.jp こゝろ.jp'.split(' '),
  ...'コミュ力アップ.com ネット口コミ.com ホテル八ヶ岳.jp ホテル一ノ瀬.jp アジア一.com'.split(' '),
  'दुःख.com',
  '\u0646\u0627\u0645\u0647\u200C\u0627\u06CC.com',
])('shows the host %s in Unicode', (host) => {
  expect(display(new URL(`https://${host}`))).toBe(`https://${host}/`);
});

test.each([
  ['Latin with Greek', 'g\u03BFogle.com'],
  ['Latin with Thai', 'abcไทย.com'],
  ['Cyrillic with Greek', 'дλ.ru'],
  ['accented Latin with Han', 'é東.com'],
  ['two kinds of digit', 'क1२.in'],
  ['Cyrillic for ASCII', '\u0430\u0440\u0440\u04CF\u0435.com'],
  ['Cyrillic for ASCII, in a subdomain', 'сор-1.ru.com'],
  ['Armenian for ASCII', 'օօ.com'],
  ['Cyrillic for a number', 'з65.com'],
  ...['ᎪᏢᏢᏞᎬ', 'ᎬᏴᎪᎩ', 'ᏀᎾᎾᏀᏞᎬ'].map((label) => ['Cherokee for ASCII', `${label}.com`]),
  ...['ѕкуре', 'ікеа', 'ԝһатѕарр', 'тԝіттег'].map((label) => ['small capitals', `${label}.com`]),
  ...['paypa\u1175', 'gㅇㅇgle', 'my\u1173bank', 'ㅇㅇ'].map((label) => ['jamo', `${label}.com`]),
  ...['丫ahoo', 'g口口gle', 'linu乂'].map((label) => ['Han for a letter', `${label}.com`]),
  ...[...'〳〴〵ヽヾゝゞ'].map((mark) => ['a repeat mark after no kana', `com${mark}東.example`]),
  ...['メル力リ', 'ア二メ', 'コ一ヒー'].map((label) => ['kanji for kana', `${label}.com`]),
  ['a musical mark for a dot', 'bank.com\u{1D16D}a.example'],
  ['a tone mark for a colon', 'https\u302Fa.example'],
  ['a slash', 'bank.com∕a.example'],
  ['kana for a slash', 'bank.comノノa.example'],
  ['kana for a slash, alone', 'bank.com.ノ.jp'],
  ['kana for a hyphen', 'myー銀行.jp'],
  ['a hyphen', 'my\u2010bank.com'],
  ['a middle dot', 'col·legi.com'],
  ['a letter for a colon', 'httpsːa.com'],
  ['a phonetic letter', '\u0261oogle.com'],
  ['a hidden dot', 'i\u0307bm.com'],
  ['a doubled mark', 'café\u0301.com'],
  ['a symbol', '❤.com'],
])('keeps in Punycode %s, and lint says why', (_, host) => {
  const { href } = new URL(`https://${host}`);
  expect(display(`https://${host}`)).toBe(href);
  expect(lint(href)).toHaveLength(1);
});

test.each([
  [['Latin'], 'https://grün.xn--r8jz45g.jp/é/%E3%83%8E%E3%83%BC/%E2%9D%A4'],
  [['Han', 'Hiragana', 'Katakana'], 'https://xn--grn-ioa.例え.jp/%C3%A9/ノー/%E2%9D%A4'],
  [['Han', 'Common'], 'https://xn--grn-ioa.xn--r8jz45g.jp/%C3%A9/%E3%83%8E%E3%83%BC/❤'],
  [[], 'https://xn--grn-ioa.xn--r8jz45g.jp/%C3%A9/%E3%83%8E%E3%83%BC/%E2%9D%A4'],
])('escapes all but %j', (scripts, shown) => {
  expect(display('https://grün.例え.jp/é/ノー/❤', { scripts })).toBe(shown);
});

test('a joiner goes with its script', () => {
  expect(display('/\u0645\u200C\u0645', { scripts: ['Arabic'] })).toBe('/\u0645\u200C\u0645');
});

test('isolates only what shows right-to-left characters', () => {
  expect(display('/%D7%90', { isolate: true })).toBe('\u2066/\u05D0\u2069');
  expect(display('/%D7%90')).toBe('/\u05D0');
  expect(display('/é', { isolate: true })).toBe('/é');
  expect(display('/\u05D0', { isolate: true, scripts: [] })).toBe('/%D7%90');
});

test.each([
  ['Expected a string', () => display(null)],
  ['Unknown script "Japanese"', () => display('/', { scripts: ['Japanese'] })],
  ['Unknown script', () => display('/', { scripts: ['Han}\\p{L'] })],
  ['Expected a string', () => display('/', { scripts: [Object.create(null)] })],
  ['must be an array', () => display('/', { scripts: 'Latin' })],
  ['64 Ki', () => display('a'.repeat(65537))],
])('throws about %s', (message, call) => {
  expect(call).toThrow(message);
});

test('law: fromInput gives back the address without its credentials, and changes nothing', () => {
  const label = soup([...HOSTILE_PIECES.filter((piece) => piece > '\x7F'), 'a', '-'], 3);
  const host = fc.oneof(
    fc.constantFrom(...HOSTS),
    label.map((text) => `${text}.example`),
  );
  const names = ['Latin', 'Arabic', 'Devanagari', 'Han', 'Hangul', 'Common', 'Inherited'];
  const options = fc.record({
    scripts: fc.option(fc.subarray(names), { nil: undefined, freq: 2 }),
    isolate: fc.boolean(),
  });
  checkLaw(
    fc.property(host, soup(HOSTILE_PIECES, 12), options, (host, rest, options) => {
      const iri = IRI.parse(`http://${host}/${rest}`) ?? new IRI(`https://a.example/${rest}`);
      const shown = display(iri, options);
      const { iri: typed, changes } = fromInput(shown);
      iri.username = iri.password = '';
      expect(typed.equals(iri)).toBe(true);
      expect(typed.origin).toBe(iri.origin);
      expect(changes).toHaveLength(shown.startsWith('\u2066') ? 2 : 0);
      expect(lint(typed).filter(({ severity }) => severity === 'error')).toEqual([]);
      if (options.scripts?.length === 0) expect(shown).toMatch(/^[!-~]+$/);
    }),
    5000,
  );
});
