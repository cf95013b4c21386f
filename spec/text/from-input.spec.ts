import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { fromInput } from '../../lib/text/index.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES } from './hostile.js';
import { checkLaw } from './sample.js';

const base = 'https://base.example/a/b';

test.each([
  [' https://a.example/doc\u200B', 'https://a.example/doc'],
  ['\u200B \u3000“<https://a.example/>”\n', 'https://a.example/'],
  ['「a.example」', 'https://a.example/'],
  ["https://a.example/it's'", "https://a.example/it's'"],
  ['https://a.example/x_(y)', 'https://a.example/x_(y)'],
  ['a.example/❤\uFE0F\u200D\u{1F525}', 'https://a.example/❤\uFE0F\u200D\u{1F525}'],
  ['a.example/葛\u{E0100}', 'https://a.example/葛%F3%A0%84%80'],
  ['a.example/\uD83D\t\uDE00', 'https://a.example/%EF%BF%BD%EF%BF%BD'],
  ['example.com:8080/é', 'https://example.com:8080/é'],
  ['LOCALHOST:3000?a', 'https://localhost:3000/?a'],
  ['127.0.0.1:80', 'https://127.0.0.1:80/'],
  ['[::1]:80', 'https://[::1]:80/'],
  ['//a.example/', 'https://a.example/'],
  ['http:a.example', 'http://a.example/'],
  ['ｈｔｔｐｓ：／／例え。ｊｐ／本', 'https://例え.jp/本'],
  ['例え｡ｊｐ：８０８０？本／。', 'https://例え.jp:8080/?本／。'],
  ['https://例え．jp／本／ａ', 'https://例え.jp/本／ａ'],
  ['https://u:ｐ／@例え。jp/', 'https://u:ｐ／@例え.jp/'],
  ['https://例え.jp／@user', 'https://例え.jp/@user'],
  ['例え.jp／@user', 'https://例え.jp/@user'],
  ['https://例え.jp？q=a@b.example', 'https://例え.jp/?q=a@b.example'],
  ['https://例え.jp：81＃a@b.example', 'https://例え.jp:81/#a@b.example'],
  ['https://u@例え.jp＼@b.example', 'https://u@例え.jp/@b.example'],
  ['ｈｔｔｐｓ：／／ｕ@例え。jp／＠a', 'https://ｕ@例え.jp/＠a'],
  ['(https://a.example/x)', 'https://a.example/x'],
  ['[ (a.example/x_(y)) ]', 'https://a.example/x_(y)'],
  ['【（a.example）】', 'https://a.example/'],
  ['[::1]', 'https://[::1]/'],
  ['[[::1]]', 'https://[::1]/'],
  ['[::1]/a[0]', 'https://[::1]/a[0]'],
  ['a.example/iPhone\u200C\u0647\u0627', 'https://a.example/iPhone\u200C\u0647\u0627'],
])('reads %j', (text, href) => {
  expect(fromInput(text).iri.href).toBe(href);
});

test.each([
  ['\u2066https://a.exa\xADmple/a\r\nb\u202E\u200Dc\u2069', 'https://a.example/abc'],
  ['a.example/\u0645\u200C\u200C\u0645', 'https://a.example/\u0645\u200C\u0645'],
  ['a.example/e\u200B\u0301', 'https://a.example/é'],
  ['a.example/%4A\u0302?a=\u0338', 'https://a.example/%4A\u0302?a=\u0338'],
])('reads %j as typed text, without exact', (text, href) => {
  expect(fromInput(text, { exact: false }).iri.href).toBe(href);
});

test.each([
  ['a.example/e\u0301', { exact: false, nfc: false }, 'https://a.example/e\u0301'],
  ['a.example', { defaultScheme: 'HTTP:' }, 'http://a.example/'],
  ['mailto:ａ@b.example', { schemes: ['MailTo'] }, 'mailto:ａ@b.example'],
  ['c.html', { base }, 'https://base.example/a/c.html'],
  ['本／ａ。', { base: new URL(base) }, 'https://base.example/a/本／ａ。'],
  ['/／b.example', { base }, 'https://base.example/／b.example'],
  ['(a)b(c)', { base }, 'https://base.example/a/(a)b(c)'],
  ['https:ａ', { base }, 'https://base.example/a/ａ'],
  ['localhost:1', { base: new IRI(base) }, 'https://localhost:1/'],
])('reads %j with %j', (text, options, href) => {
  expect(fromInput(text, options).iri.href).toBe(href);
});

test.each([
  [' <\u200B> ', {}, 'empty', ''],
  ['', { base }, 'empty', ''],
  [' JavaScript:alert(1)', {}, 'scheme-not-allowed', 'JavaScript'],
  ['\0java\tscr\u200Bipt:1', { base }, 'scheme-not-allowed', 'java\tscr\u200Bipt'],
  ['<ｊａｖａｓｃｒｉｐｔ：1>', {}, 'scheme-not-allowed', 'ｊａｖａｓｃｒｉｐｔ'],
  ['data:text/html,x', {}, 'scheme-not-allowed', 'data'],
  ['a', { base: 'file:///b' }, 'scheme-not-allowed', 'a'],
  ['https://bank.example＠evil.example/', {}, 'invalid', 'bank.example＠evil.example'],
  ['ｊｏｅ＠a.example', {}, 'invalid', 'ｊｏｅ＠a.example'],
  ['"https://a.example/x".', {}, 'invalid', '"https'],
  ['*https://a.example/x*', {}, 'invalid', '*https'],
  ['(https://a.example/x', {}, 'invalid', '(https'],
  ['网址https://a.example/x', {}, 'invalid', '网址https'],
  ['https//a.example/x', {}, 'invalid', 'https'],
  ['https/a.example/x', {}, 'invalid', 'https'],
  ['htps//a.example/x', {}, 'invalid', 'htps'],
  ['/path', {}, 'invalid', '/path'],
  ['../path', {}, 'invalid', '../path'],
  ['two words/a', {}, 'invalid', 'two words'],
  [' a.example:99999/', {}, 'invalid', '99999'],
  ['https://', {}, 'invalid', 'https://'],
  ['a', { base: 'b' }, 'bad-argument', ''],
  ['a', { base: 1 }, 'bad-argument', ''],
  ['a', { schemes: 'https' }, 'bad-argument', ''],
  ['a', { defaultScheme: 'https://' }, 'bad-argument', ''],
])('says why %j gives no IRI', (text, options, code, culprit) => {
  const { iri, findings } = fromInput(text, options);
  expect(iri).toBeNull();
  expect(findings[0]).toMatchObject({ code, severity: 'error' });
  expect(text.substr(findings[0].index, findings[0].length)).toBe(culprit);
});

test.each([
  ['joe@example.com', 'credentials', 'joe'],
  ['https://bank.example@evil.example/', 'credentials', 'bank.example'],
  ['https://https://a.example', 'unlikely-host', 'https'],
  ['https://a.examplehttps://b.example', 'unlikely-host', 'a.examplehttps'],
  ['example.com,', 'unlikely-host', 'example.com,'],
  ['(example.com).', 'unlikely-host', '(example.com).'],
  ['https://a.example，谢谢', 'unlikely-host', 'a.example，谢谢'],
])('takes %j, but warns of its host', (text, code, culprit) => {
  const { iri, findings } = fromInput(text);
  expect(iri).not.toBeNull();
  expect(findings[0]).toMatchObject({ code, severity: 'warning' });
  expect(text.substr(findings[0].index, findings[0].length)).toBe(culprit);
});

test('says what to type for a host without a dot, and a port', () => {
  const [finding] = fromInput('myhost:3000', { defaultScheme: 'http' }).findings;
  expect(finding.message).toContain('type "http://" before it');
  expect(fromInput('ftp://myhost:3000').findings[0].message).toContain('Allowed: http, https');
});

test('refuses what is no string, or too long, without throwing', () => {
  expect(fromInput(null).findings).toMatchObject([{ code: 'bad-argument' }]);
  expect(fromInput('a'.repeat(65537)).findings).toMatchObject([{ code: 'too-long' }]);
  expect(fromInput('a/'.repeat(32768)).iri.hostname).toBe('a');
});

test('lists each change at its position in the given text', () => {
  expect(fromInput(' <ａ。jp/\u202Ee\u0301>', { exact: false }).changes.map(Object.values)).toEqual(
    [
      ['trim', 0, 1, ''],
      ['unwrap', 1, 1, ''],
      ['add-scheme', 2, 0, 'https://'],
      ['full-width', 2, 2, 'a.'],
      ['remove-invisible', 7, 1, ''],
      ['nfc', 8, 2, 'é'],
      ['unwrap', 10, 1, ''],
    ],
  );
});

test('reports what is left, at its position in the given text', () => {
  const { findings } = fromInput('"\u200Bb\u0430nk.jp/e\u0301\uE000"', { exact: false });
  expect(findings.map(({ code, index, length }) => [code, index, length])).toEqual([
    ['non-ascii-host', 2, 7],
    ['mixed-script', 2, 4],
    ['look-alike', 3, 1],
    ['normalized', 10, 2],
    ['private-use', 12, 1],
  ]);
});

test('on any text, gives a web address or a reason, and its changes account for the result', () => {
  const start = fc.constantFrom('', '"', 'a.example/', 'https://', 'ｈｔｔｐ：／／ａ／', 'data:');
  const options = fc.record({
    base: fc.constantFrom(undefined, base),
    nfc: fc.boolean(),
    exact: fc.boolean(),
  });
  checkLaw(
    fc.property(start, soup(HOSTILE_PIECES), options, (start, rest, options) => {
      const text = start + rest;
      const { iri, changes, findings } = fromInput(text, options);
      const outside = ({ index, length }) => index < 0 || index + length > text.length;
      expect([...changes, ...findings].filter(outside)).toEqual([]);
      if (!iri) return expect(findings[0].code).toMatch(/^(empty|invalid|scheme-not-allowed)$/);
      expect(iri.protocol).toMatch(/^https?:$/);

      const units = text.split('');
      for (const { index, length } of changes) units.fill('', index, index + length);
      // NFC takes in what was narrowed at the same place, so only one of them may be replayed.
      if (['nfc', 'full-width'].every((code) => changes.some((c) => c.code === code))) return;
      for (const { index, replacement } of changes.toReversed())
        units[index] = replacement + units[index];
      expect(new IRI(units.join(''), options.base).href).toBe(iri.href);
    }),
  );
});
