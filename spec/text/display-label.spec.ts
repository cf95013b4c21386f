import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { displayDomain, displayLabel } from '../../lib/text/index.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES, HOSTS } from './hostile.js';
import { checkLaw } from './sample.js';

test.each([
  ['https://www.a.example/%C3%9Cber%20uns', 'a.example/Über uns'],
  ['http://u:p@a.example/', 'a.example'],
  ['https://a.example:8080/', 'a.example:8080'],
  ['https://a.example/docs/', 'a.example/docs/'],
  ['https://a.example/?q', 'a.example/?q'],
  ['https://www.com/', 'www.com'],
  ['https://www2.a.example/', 'www2.a.example'],
  ['https://www.xn--80ak6aa92e.com/', 'xn--80ak6aa92e.com'],
  ['www.例え.jp/', '例え.jp'],
  ['ftp://www.a.example/', 'ftp://www.a.example/'],
  ['mailto:ann@a.example?subject=a%20b', 'mailto:ann@a.example?subject=a b'],
  ['mailto:bank.example%20x@a.example', 'mailto:bank.example%20x@a.example'],
  ['http://a b.example/c d', 'a%20b.example/c d'],
  ['https://', 'https://'],
])('the label of %s is %j', (reference, label) => {
  expect(displayLabel(reference)).toBe(label);
});

test.each([
  '東京\u3000大阪?q=a b#c d',
  '呼和浩特：生育/何本分？/けいおん！？/Ｑ＆Ａ集/レヴィ＝ストロース/입력／출력',
  '\u06A9\u06CC\u0627\u06D4',
  'Հայ։',
])('shows %j after the host', (rest) => {
  expect(displayLabel(new URL(`https://a.example/${rest}`))).toBe(`a.example/${rest}`);
});

test.each([
  ['a', '  ', 'b'],
  ['a', ' \u3000', 'b'],
  ['a', ' ', ''],
  ['a', '\xA0', 'b'],
  ['a ', '\u0301', 'b'],
  ['bank.example', '／', 'login'],
  ['東', '∕', '京'],
  ['東', '\u202E', '京'],
])('keeps escaped what is not plain to see (%#)', (before, culprit, after) => {
  const rest = before + encodeURI(culprit) + after;
  expect(displayLabel(`https://a.example/${rest}`)).toBe(`a.example/${rest}`);
});

test.each([
  '%20or%20https://bank.com/login',
  'x%20bank.com',
  'x%20(bank.com.pdf)',
  'x%20y/z?163.com',
  'x%20www.bank.zip',
  'x%2010.0.0.1',
  '東%E3%80%80банк.рф',
])('shows no space in %s, where an address follows it', (rest) => {
  expect(displayLabel(`https://evil.example/${rest}`)).toBe(`evil.example/${rest}`);
});

test.each(['my report.pdf', 'my notes.md', 'b.com/the U.S. in v1.2', '資料 1.はじめに'])(
  'shows the spaces of %s, where none does',
  (rest) => {
    expect(displayLabel(`https://a.example/${rest}`)).toBe(`a.example/${rest}`);
  },
);

test('takes the options of display', () => {
  expect(displayLabel('https://例え.jp/é 東：\u3000京', { scripts: ['Han'] })).toBe(
    'xn--r8jz45g.jp/%C3%A9 東%EF%BC%9A%E3%80%80京',
  );
  expect(displayLabel('https://a.example/\u05D0', { isolate: true })).toBe(
    '\u2066a.example/\u05D0\u2069',
  );
  expect(() => displayLabel('/', { maxLength: -1 })).toThrow('"maxLength"');
});

test.each([
  ['https://a.example/2024/05/report.pdf', 28, 'a.example/2024/05/report.pdf'],
  ['https://a.example/2024/05/report.pdf', 24, 'a.example/2024/0…ort.pdf'],
  ['https://a.example/x.bank.example', 12, 'a.example/…e'],
  ['https://a.example/x.bank.example', 10, 'a.example…'],
  ['https://www.bank.example.evil.test/login', 5, 'bank.example.evil.test…'],
  ['https://a.example:8080/abcdefghijklmnop', 17, 'a.example:8080/a…'],
  ['https://a.example/ab%2Fcdef%2Fg', 17, 'a.example/ab…%2Fg'],
  ['https://a.example/🇯🇵🇯🇵🇯🇵🇯🇵', 21, 'a.example/🇯🇵…🇯🇵'],
])('shortens %s to %i', (reference, maxLength, label) => {
  expect(displayLabel(reference, { maxLength })).toBe(label);
});

test('law: a label starts with the whole host, fits, and keeps both ends of the rest', () => {
  const rests = soup([...HOSTILE_PIECES, '🇯🇵', 'क्षि'], 20);
  checkLaw(
    fc.property(fc.constantFrom(...HOSTS), rests, fc.nat(60), (given, rest, maxLength) => {
      const iri = new IRI(`https://${given}/${rest}`);
      const host = displayDomain(iri.hostname);
      const [whole, short] = [displayLabel(iri), displayLabel(iri, { maxLength })];
      expect(short.slice(0, host.length)).toBe(host);
      expect(short.slice(host.length)).toMatch(/^(?::\d*)?(?:\/|…?$)/);
      expect(short.length).toBeLessThanOrEqual(Math.max(maxLength, host.length + 1));
      const [start, end = ''] = short.split('…');
      expect([whole.startsWith(start), whole.endsWith(end)]).toEqual([true, true]);
      expect(short).not.toMatch(/\p{Cs}|\s\s/u);
    }),
    1500,
  );
});
