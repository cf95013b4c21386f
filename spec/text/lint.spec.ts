import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { lint } from '../../lib/text/index.js';
import { componentSpans } from '../../lib/text/component-spans.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES } from './hostile.js';
import { checkLaw } from './sample.js';

/** Each finding as its code and the text that it points at. */
const found = (text) =>
  lint(text).map(({ code, index, length }) => [code, text.slice(index, index + length)]);

const SHALOM = '\u05E9\u05DC\u05D5\u05DD';

test.each([
  ['control', 'a', '\0', 'b'],
  ['control', 'a', '\t', 'b'],
  ['control', 'a', '\x85', 'b'],
  ['control', 'a', '\u{E0041}', 'b'],
  ['bidi-control', 'a', '\u202E', 'b'],
  ['bidi-control', 'a', '\u2066', 'b'],
  ['bidi-control', 'a', '\u200F', 'b'],
  ['private-use', 'a', '\uE000', 'b'],
  ['private-use', 'a', '\u{10FFFD}', 'b'],
  ['surrogate', 'a', '\uD800', 'b'],
  ['not-nfc', 'caf', 'e\u0301', 's'],
  ['not-nfc', '한', '\u1100\u1173\u11AF', ''],
  ['not-nfc', '', '\uF900', ''],
  ['too-many-marks', 'x', '\u0301'.repeat(31), ''],
])('%s is an error (%#)', (code, before, culprit, after) => {
  const text = `/${before}${culprit}${after}`;
  expect(found(text)).toEqual([[code, culprit]]);
  expect(lint(text)[0].severity).toBe('error');
});

test.each([
  ...[...' "<>\\^`{|}%'].map((delimiter) => ['raw-delimiter', 'a', delimiter, 'z']),
  ['raw-delimiter', '#a', '#', 'b'],
  ...[...'❤€½①\uFB01\uFFFF\u{1F600}'].map((symbol) => ['symbol', 'a', symbol, 'b']),
  ...[...'／？∕⁄﹖–’ａ\u{1D41A}ℓ\xA0\u3000\u2800ノ\u0966\u05E1'].map((c) => [
    'look-alike',
    'a',
    c,
    'b',
  ]),
  ['look-alike', '', 'ｶ', ''],
  ...[...'／？＃＠：．％＆＝＼'].map((delimiter) => ['look-alike', '東，', delimiter, '京']),
  ['look-alike', 'a', '，', 'b'],
  ['look-alike', 'a', '΄', 'b'],
  ['look-alike', 'a', '\u{1D16D}', 'b'],
  ['look-alike', 'hell', '\u0966', ''],
  ['look-alike', 'he', '\u06F1', 'lo'],
  ['joiner', 'a', '\u200D', '\u0647'],
  ...[...'\u200B\xAD\uFEFF\u3164\uFE0F\u2028'].map((unseen) => ['invisible', 'a', unseen, 'b']),
  ['joiner', 'a', '\u200C', 'b'],
  ['joiner', '東', '\u200D', '京'],
  ['joiner', '\u0915', '\u200D', '\u0937'],
  ['joiner', '\u0645\u200C', '\u200C', '\u0645'],
  ['joiner', '\u0645', '\u200C', '/'],
  ['mixed-script', 'x_', 'Москвa', '_y'],
  ['mixed-script', '', 'λд', ''],
  ['mixed-script', '', 'ひら한', ''],
  ['bidi', 'a/', `${SHALOM}abc${SHALOM}`, '/b'],
  ['bidi', '', `${SHALOM}1`, '.html'],
  ['bidi', '?a=', `1${SHALOM}`, '&b'],
  ['bidi', '#', `(${SHALOM})`, ''],
])('%s is a warning (%#)', (code, before, culprit, after) => {
  const text = `/${before}${culprit}${after}`;
  const ofKind = (list, codeOf) =>
    list.filter((item) => code === 'bidi' || codeOf(item) !== 'bidi');
  expect(ofKind(found(text), ([kind]) => kind)).toEqual([[code, culprit]]);
  expect(lint(text).map(({ severity }) => severity)).not.toContain('error');
});

test.each([
  ['Japanese', 'ノートPCの選び方・「東京」、二〇二四年。'],
  ['a Japanese name with a selector', '葛\u{E0100}飾区'],
  ['Korean', '삼성Galaxy_大韓민국_ㅋㅋ'],
  ['Persian', '\u0645\u06CC\u200C\u0631\u0648\u0645-\u06F1\u06F4\u06F0\u06F0-PDF\u0647\u0627'],
  ['Hindi', 'दुःख_क्\u200Dष_२०२०_भारतNews।'],
  ['Malayalam', 'അവന്\u200D'],
  ['Thai', 'รับซื้อiphoneทำ'],
  ['Russian', 'сор/о/Ро\u0301за%2Cмир'],
  ['Hebrew', `\u05D5${SHALOM}\u05F3\u05D9`],
  [
    'a Persian affix on a Latin word',
    'iPhone\u200C\u0647\u0627/90\u200C\u0647\u0627/\u0628\u06CC\u200CGPS',
  ],
  ['a number beside a Latin word', 'Windows\u06F1\u06F0/\u06F1\u06F0km/\u0665G/Windows৭'],
  ['Chinese punctuation', '你好，世界/“你好”，（再见）……'],
  ['Japanese punctuation', 'けいおん！/けいおん！！/東京～大阪'],
  ['a Greek numeral', 'Α΄_Παγκόσμιος'],
  ['Latin alphabets', 'Kırşehir_æø_cœur_Hawaiʻi_Việt'],
  ['escapes', '%00%E2%80%AE%20?a[]=1#b'],
])('ordinary text is no finding, the bidi warning aside: %s', (_, path) => {
  expect(found(`https://a.example/${path}`).filter(([code]) => code !== 'bidi')).toEqual([]);
});

test('components that keep the bidi rules are no finding', () => {
  expect(lint(`/a/${SHALOM}\u05B8/${SHALOM}1${SHALOM}.tar.gz?${SHALOM}=b;c=${SHALOM}`)).toEqual([]);
});

test('an emoji sequence has symbols, but nothing unseen', () => {
  const codes = lint('/\u{1F3F3}\uFE0F\u200D\u{1F308}1\uFE0F\u20E3').map(({ code }) => code);
  expect(codes).toEqual(['symbol', 'symbol']);
});

test.each([
  ['https://ノート.jp/', [['non-ascii-host', 'ノート.jp']]],
  ['https://xn--grn-ioa.example/', []],
  ['https://www.XN--bnk-6cd.example/', [['mixed-script', 'XN--bnk-6cd']]],
  ['https://xn--80ak6aa92e.com/', [['look-alike', 'xn--80ak6aa92e']]],
  [
    'https://www%2Eb%D0%B0nk.example/',
    [
      ['non-ascii-host', 'www%2Eb%D0%B0nk.example'],
      ['mixed-script', 'b%D0%B0nk'],
    ],
  ],
])('judges the host that %s reaches', (text, expected) => {
  expect(found(text)).toEqual(expected);
});

test.each([
  ['https:é.example', 'é.example'],
  ['HTTPS:\\\\/é.example\\a', 'é.example'],
  [' \tht\ntps:/\t/é.exa\tmple:1 ', 'é.exa\tmple'],
  ['https://ü@x:ö@é.example', 'é.example'],
  ['https://é.example\\@ü.example', 'é.example'],
  ['https://a.example\\@ü.example', undefined],
  ['web+a://a\\@é.example', 'é.example'],
  ['//é.example/ü', 'é.example'],
  ['file://é/ü', 'é'],
  ['file:///ü', undefined],
  ['mailto:a@é.example', 'é.example'],
  ['é.example', undefined],
])('finds the host of %j where the class does', (text, host) => {
  expect(found(text).find(([code]) => code === 'non-ascii-host')?.[1]).toBe(host);
});

test('locates the same host as the class, on any slashes and credentials', () => {
  const start = fc.constantFrom('https:', 'http:', 'file:', 'a:', '');
  const rest = soup([...'//\\\\@:?#é', 'ü.example', 'b'], 8);
  checkLaw(
    fc.property(start, rest, (start, rest) => {
      const iri = IRI.parse(start + rest, 'https://base.example/');
      if (!iri) return;
      const { host, scheme = 'https' } = componentSpans(start + rest, 'https');
      const inherited = scheme === 'https' ? 'base.example' : '';
      const located = host ? (start + rest).substr(host.index, host.length) : inherited;
      expect(located).toBe(iri.hostname);
    }),
  );
});

test('findings lie in the text in order, and say when it is not NFC', () => {
  checkLaw(
    fc.property(fc.constantFrom('', 'https://'), soup(HOSTILE_PIECES), (start, rest) => {
      const text = start + rest;
      const findings = lint(text);
      const indexes = findings.map(({ index }) => index);
      expect(indexes).toEqual(indexes.toSorted((a, b) => a - b));
      expect(findings.filter((f) => f.length < 1 || f.index + f.length > text.length)).toEqual([]);
      const has = (code) => findings.some((finding) => finding.code === code);
      if (!has('too-many-marks')) expect(has('not-nfc')).toBe(text.normalize() !== text);
    }),
  );
});

test('no message gives away a character of a password', () => {
  const [first, ...others] = lint('https://u:\uE000|ａ❤\u200B@a.example/');
  expect(first).toEqual({ ...lint('https://x:y@a.example/')[0], length: 7 });
  const messages = others.map(({ message }) => message);
  expect(messages).toEqual(Array(5).fill(expect.stringMatching(/^A character in the cred[^"+]*$/)));
});

test('takes an IRI or a URL, and refuses all else', () => {
  expect(lint(new IRI('https://a.example/❤'))).toMatchObject([{ code: 'symbol', index: 18 }]);
  expect(lint(new URL('https://a.example/❤'))).toEqual([]);
  expect(() => lint(undefined)).toThrow('Expected a string');
  expect(lint('a'.repeat(65536))).toEqual([]);
  expect(() => lint('a'.repeat(65537))).toThrow('64 Ki');
});

test.each([
  ['https://bank.example@evil.example/', [['credentials', 'bank.example']]],
  ['ssh://u:p@a@b.example/', [['credentials', 'u:p@a']]],
  ['https://a.example/@b?c@d', []],
  ['mailto:joe@a.example', []],
  ['https://a.example%2C/', [['unlikely-host', 'a.example%2C']]],
  ['https://a..example/', [['unlikely-host', 'a..example']]],
  ['https://HTTP//a.example/', [['unlikely-host', 'HTTP']]],
  ['https://_a.b-c.example.//d.e/https://f.example', []],
  ['http://localhost//a.txt', []],
  ['http://[::1]//a.txt', []],
  ['web+a://a,b/', []],
])('warns of what would pass for the host in %s', (text, expected) => {
  expect(found(text)).toEqual(expected);
});

test.each([
  ['💩', ['symbol', '💩']],
  ['i❤', ['symbol', '❤']],
  ['∕', ['look-alike', '∕']],
])('reports the fault of the label %s once', (label, finding) => {
  expect(found(`https://${label}.la/`)).toEqual([['non-ascii-host', `${label}.la`], finding]);
});

test.each([
  ['http://192.168.010.001/', '192.168.010.001', '192.168.8.1'],
  ['http://2130706433:80/', '2130706433', '127.0.0.1'],
  ['//0x7F.1', '0x7F.1', '127.0.0.1'],
  ['ws://%31.2.3.4', '%31.2.3.4', '1.2.3.4'],
  ['192.168.010.001/a', '192.168.010.001', '192.168.8.1'],
])('says where the IPv4 address of %s leads', (text, host, address) => {
  expect(found(text)).toEqual([['unlikely-host', host]]);
  expect(lint(text)[0].message).toContain(address);
});

test.each(['http://192.168.8.1./', 'http://[::1]/', 'web+a://010/', '3.14', '10.1000/182'])(
  'finds no hidden IPv4 address in %s',
  (text) => expect(found(text)).toEqual([]),
);

test.each([
  ['www.аррӏе.com/login', [['look-alike', 'аррӏе']]],
  [' www。аррӏе。com:81', [['look-alike', 'аррӏе']]],
  ['ann@xn--80ak6aa92e.com', [['look-alike', 'xn--80ak6aa92e']]],
  ['b%D0%B0nk.example?a', [['mixed-script', 'b%D0%B0nk']]],
  ['Москвa.ru', [['mixed-script', 'Москвa']]],
  ['例え.jp/аррӏе.com', []],
  ['https：／／例え。jp／a', []],
  ['sip:ann@аррӏе.com', [['look-alike', 'аррӏе']]],
  ['urn:аррӏе.com', []],
  ['./аррӏе.com', []],
  ['сор.html', []],
])('judges the start of %j as a host, if it reads as one', (text, expected) => {
  const ofLabels = found(text).filter(([, culprit]) => culprit.length > 1);
  expect(ofLabels).toEqual(expected);
});

test.each([
  ['https://a<b.com/', 'remove it.'],
  ['https://a.com:8 0/', 'remove it.'],
  ['https://a\0b.com/', 'remove it.'],
  ['https://a.com/a<b', 'remove or escape it.'],
  ['web+a://a<b/', 'remove or escape it.'],
])('the remedy for %j is: %s', (text, remedy) => {
  expect(lint(text).map(({ message }) => message.split(': ').at(-1))).toEqual([remedy]);
});
