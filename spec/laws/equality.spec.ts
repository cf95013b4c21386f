import fc from 'fast-check';
import { percentDecodeString, URL as StandardURL } from 'whatwg-url';
import { IRI, toURI } from '../../lib/index.js';
import { check, runsOf, soup } from '../support/property.js';
import { absolute } from './generators.js';

test.each([
  "https://a.example/?it's",
  'http://[0::1]/',
  'http://0x7f.1/',
  ' https:\\\\a.example\\b\t',
  'file:c|/a',
  'data:text/plain; base64,QQ',
])('an IRI equals the text %j that it was made from', (text) => {
  expect(new IRI(text).equals(text)).toBe(true);
});

test.each([
  ['https://例え.jp/é', 'HTTPS://XN--R8JZ45G.jp:443/%c3%a9', true],
  ['https://a.example/%7E', 'https://a.example/~', true],
  ['foo://A%42/', 'foo://ab/', true],
  ['data:é,%41é', 'data:%c3%a9,A%C3%A9', true],
  ['https://a.example%5C@b.example/', 'https://a.example\\@b.example/', false],
  ['https://a.example/a%2Fb', 'https://a.example/a/b', false],
  ['https://a.example/é', 'https://a.example/e\u0301', false],
  ['https://a.example/#:~:text=a%2Db', 'https://a.example/#:~:text=a-b', false],
  ['data:;base64,QQ', 'data:;base%364,QQ', false],
  ['data:; base64,QQ', 'data:;%20base64,QQ', false],
  ['data:,x/../b', 'data:,y/../b', false],
])('%s and %s: %s', (a, b, expected) => {
  expect([new IRI(a).equals(b), new IRI(b).equals(a)]).toEqual([expected, expected]);
});

test.each(['', '/', '//a.example/', 'https://a.example:x/', 'https://a b/'])(
  'nothing equals %j, which does not parse',
  (text) => expect(new IRI('https://a.example/').equals(text)).toBe(false),
);

test('past the limit it throws', () => {
  expect(() => new IRI('a:').equals('a:'.padEnd(2 ** 25 + 1, 'a'))).toThrow(
    expect.objectContaining({ code: 'ERR_INPUT_TOO_LONG' }),
  );
});

/** Each character may be escaped or change its case, and each escape may be decoded. */
function respell(text, choices) {
  let place = 0;
  return text.replace(/%[0-7][\da-f]|[^]/giu, (piece) => {
    const choice = choices[place++ % choices.length];
    if (choice === 'case') return piece.toUpperCase();
    if (choice !== 'escape') return piece;
    if (piece.length === 3) return decodeURIComponent(piece);
    return Buffer.from(piece).toString('hex').replace(/../g, '%$&');
  });
}

const choices = fc.array(fc.constantFrom('escape', 'case', ...Array(6).fill('keep')), {
  minLength: 12,
  maxLength: 24,
});

/** Two spellings of what follows `start`, which may or may not be the same address. */
const spellings = (start, rest) =>
  fc
    .tuple(start, rest, choices)
    .map(([head, tail, chosen]) => [head + tail, head + respell(tail, chosen)]);

/** Checks `law` on the pairs that are equal, and that many of those differ as text. */
function checkEqualPairs(pairs, law) {
  let distinct = 0;
  check(
    fc.property(pairs, ([a, b]) => {
      if (!IRI.parse(a)?.equals(b)) return;
      expect(new IRI(b).equals(a)).toBe(true);
      if (new IRI(a).href !== new IRI(b).href) distinct++;
      law(new StandardURL(a), new StandardURL(b));
    }),
    10_000,
  );
  expect(distinct).toBeGreaterThan(runsOf(10_000) / 100);
}

test('addresses with the same uriHref are equal', () => {
  check(
    fc.property(absolute, (text) => {
      const href = StandardURL.parse(text)?.href;
      fc.pre(href !== undefined && IRI.canParse(text));
      const same = [text, href, toURI(text), IRI.fromURI(text).href].filter(
        (other) => StandardURL.parse(other)?.href === href,
      );
      for (const a of same) for (const b of same) expect(new IRI(a).equals(b)).toBe(true);
    }),
  );
});

test('equal addresses have the same host', () => {
  const starts = fc.constantFrom('https://', 'https:', 'file://', 'file:', 'foo://', 'foo:');
  const pieces = [...'aaB.\\/@:#?é。 ', '%5C', '%40', '%2F', '%41', '%09', '%25', '0x', '[::1]'];
  const hostOf = ({ protocol, host }) =>
    protocol === 'foo:'
      ? Buffer.from(percentDecodeString(host)).toString('latin1').replace(/[A-Z]/g, lowerCase)
      : host;
  const lowerCase = (letter) => letter.toLowerCase();
  checkEqualPairs(spellings(starts, soup(pieces, 7)), (a, b) => expect(hostOf(a)).toBe(hostOf(b)));
});

/** https://fetch.spec.whatwg.org/#data-url-processor */
function bodyOf({ href }) {
  const [, type, encoded] = /^data:([^,#]*),([^#]*)/.exec(href) ?? [];
  if (type === undefined) return 'no comma';
  const bytes = Buffer.from(percentDecodeString(encoded)).toString('latin1');
  if (!/; *base64 *$/i.test(type)) return [bytes];
  try {
    return [atob(bytes)];
  } catch {
    return 'not base64';
  }
}

test('equal addresses have the same data: body', () => {
  const type = soup([';base64', ';base64', '; base64', 'a', ' ', 'é', '?', '/', '%2C', '%20'], 2);
  const body = soup(['QQ', 'QUJD', ...'= ,?#é%', '/../', '%25', '%41', '%2e', ';base64,'], 4);
  const rest = fc.tuple(type, body).map((parts) => parts.join(','));
  checkEqualPairs(spellings(fc.constant('data:'), rest), (a, b) =>
    expect(bodyOf(a)).toEqual(bodyOf(b)),
  );
});
