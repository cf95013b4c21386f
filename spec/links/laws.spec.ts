import fc from 'fast-check';
import { unescape } from 'node:querystring';
import { IRI } from '../../lib/index.js';
import { findLinks, forText } from '../../lib/links/index.js';
import { check, soup } from '../support/property.js';
import { textsIn } from './marks.js';

// prettier-ignore
const PIECES = [
  ...'aZ1é東😀/?#&=+%.,;:!\'"()[]{}<>（）「」«»，。？・।\\^|`~@_- ',
  ':~:', '..', '%2e', '%2F', '%28', '%29', '%3F', '%25', '%2', '%FF', '%E3%80%82', '%EF%BC%89',
  '%C3%A9', '%E3%80', '\u0301', '\u200D', '\u202E', '\u0149', '\u0378', '\u{1DA87}', '\uD800',
  ...'の를ア“”’…—→★*❤\u0628\u060C\uFE0F\u2069', '/wiki/', '.html', 'b.com', 'https://', 'です',
  '🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}',
];
// prettier-ignore
const HOSTS = [
  'a.com', 'A.example:8080', 'a.com.', 'localhost', '10.0.0.1', '[::1]', '例え.jp', 'u:p@a.com',
  'xn--r8jz45g.jp', 'xn--ls8h.la', 'xn--ls8h', 'a.xn--b-696b', 'a.xn--com-x68d.cn', 'a_b.a.com',
  '例子.中国的', 'a.com.然后', 'xn--pypal-4ve.com', 'en.wikipedia.org',
];
const SURROUNDINGS = [
  ...[' ', '()', '[]', '{}', '<>', '（）', '「」'].map(([before, after = before]) => [
    before,
    after,
  ]),
  ...[...'.,;:!?"\'»”。।', '...', '?!'].map((soft) => [' ', `${soft} `]),
];

const addresses = fc
  .tuple(fc.constantFrom('http', 'https'), fc.constantFrom(...HOSTS), soup(PIECES, 12))
  .map(([scheme, host, rest]) => `${scheme}://${host}/${rest}`);

function meaningOf({ origin, pathname, search, hash }) {
  const pairs = search.slice(1).split('&');
  return {
    origin,
    segments: pathname.split('/').map(unescape),
    pairs: pairs.map((pair) => pair.split('=').map((part) => part.split('+').map(unescape))),
    fragment: unescape(hash),
  };
}

test('what forText writes is found whole, and means the same', () => {
  check(
    fc.property(addresses, (address) => {
      const text = forText(address);
      const found = SURROUNDINGS.map(([before, after]) =>
        textsIn(`See${before}${text}${after}now`),
      );
      expect(found).toEqual(SURROUNDINGS.map(() => [text]));
      expect(meaningOf(new URL(findLinks(text)[0].iri.uriHref))).toEqual(
        meaningOf(new URL(new IRI(address).uriHref)),
      );
    }),
    1000,
  );
});

test('forText decodes no escape of ASCII', () => {
  const escapesIn = (text) => text.match(/%[0-7][\da-f]/gi) ?? [];
  check(
    fc.property(addresses, (address) => {
      // Each is still there, in order, among any that were added.
      const written = escapesIn(forText(address));
      let next = 0;
      for (const escape of escapesIn(new IRI(address).href)) {
        next = written.indexOf(escape, next) + 1;
        expect(next).toBeGreaterThan(0);
      }
    }),
    1000,
  );
});

test('links are in order, apart, true to the text, and of the schemes asked for', () => {
  const words = [
    'https://',
    'mailto:',
    'javascript:',
    'a.com',
    '.中国',
    'b@',
    'a',
    '.',
    ':80',
    ' ',
  ];
  const texts = soup([...PIECES, ...Array(8).fill(words).flat()], 20);
  check(
    fc.property(texts, fc.boolean(), (text, standard) => {
      let end = 0;
      for (const link of findLinks(text, { standard })) {
        expect(link.index).toBeGreaterThanOrEqual(end);
        end = link.index + link.length;
        expect(text.slice(link.index, end)).toBe(link.text);
        expect(link.iri.protocol).toMatch(link.kind === 'url' ? /^https?:$/ : /^mailto:$/);
        expect(link.iri.username + link.iri.password).toBe('');
      }
    }),
  );
});
