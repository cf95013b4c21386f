import fc from 'fast-check';
import { toIRI, toURI } from '../../lib/index.js';
import { reference } from '../laws/generators.js';
import { describeWithLists, readLines } from '../support/data.js';
import { isInEscapedSet } from '../support/escaped-set.js';
import { check, soup } from '../support/property.js';

const upperCaseEscapes = (uri) => uri.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());

test.each([
  ['/th%C3%A9%20vert', '/thé%20vert'],
  ['/%C3%A9%E9%C3%A9', '/é%E9é'],
  ['/%c3%a9%E6%9D%F0%9F%98%80', '/é%E6%9D😀'],
  ['/%C3%A9%e2%80%ae%C3%A9', '/é%e2%80%aeé'],
  ['/x%CC%81', '/x\u0301'],
  ['/%C3%A9/e%CC%81', '/é/e%CC%81'],
  ['/%E3%81%8B%E3%82%99', '/か%E3%82%99'],
  ['/%E1%84%80%E1%85%A1', '/\u1100%E1%85%A1'],
  ['/e\u0301%C3%A9', '/e\u0301é'],
  ['/%D9%85%E2%80%8C%D8%B1', '/\u0645\u200C\u0631'],
  ['/%E2%9D%A4%EF%B8%8F%E2%80%8D%F0%9F%94%A5', '/\u2764\uFE0F\u200D🔥'],
  [`/x${'%CC%81'.repeat(30)}`, `/x${'\u0301'.repeat(30)}`],
  [`/%C3%A9x${'%CC%81'.repeat(31)}%C3%A9`, `/éx${'%CC%81'.repeat(31)}é`],
  ['HTTPS://u@XN--GRN-IOA.example:1/', 'HTTPS://u@grün.example:1/'],
])('toIRI(%j) is %j', (uri, iri) => {
  expect(toIRI(uri)).toBe(iri);
});

test.each([
  ['an escaped percent sign', '/a%2541'],
  ['an escaped backslash', '/a%5Cb'],
  ['bytes that are not UTF-8', '/f%EAte'],
  ['overlong forms', '/%C0%AF%E0%80%AF%F0%80%80%AF%C1%BF'],
  ['surrogates, and what lies past U+10FFFF', '/%ED%A0%80%F4%90%80%80%F8%88%80%80%80'],
  ['an ideographic space', '/x%E3%80%80y'],
  ['a character that NFC replaces', '/%E2%84%AB'],
  ['a mark that would compose with a hex digit', '/%4A%CC%8A'],
  ['a letter that would compose with raw text after it', '/%E3%81%8B\u3099'],
  ['a letter before an overlong run of marks', `/%E1%BA%A1${'\u0334'.repeat(30)}\u0302`],
  ['a joiner at the start', '%E2%80%8D'],
  ['a joiner or a selector after ASCII', '/a%E2%80%8Cb%EF%B8%8F'],
  ['a joiner after what stays escaped', '/%E2%80%8B%E2%80%8D'],
  ['marks in a long run that is partly raw', `/x${'\u0301%CC%81'.repeat(16)}`],
  ['Punycode that is malformed', 'https://xn--a-.xn--0.example/'],
  ['Punycode that does not convert back', 'https://xn--8i7caa.example/'],
  ['Punycode under another scheme', 'foo://xn--grn-ioa.example/'],
  ['Punycode outside the host', 'https://xn--grn-ioa@A.example/xn--grn-ioa'],
])('toIRI keeps %s', (_, uri) => {
  expect(toIRI(uri)).toBe(uri);
});

test('with idna: false the host stays Punycode', () => {
  expect(toIRI('https://xn--grn-ioa.example/%C3%A9', { idna: false })).toBe(
    'https://xn--grn-ioa.example/é',
  );
});

const characters = [
  ...'aeA/éかx😀\u0301\u0323\u030A\u3099\u1100\u1161\u11A8\uAC00\u09C7\u09BE\u212B\u0344\u200D\uFE0F\u202E\u{E0041}',
];
const mixed = soup(
  [...characters, ...characters.map(encodeURIComponent), '%4A', '%', '%E9', '%C3', '%a9'],
  8,
);

test('the result maps back, stays in NFC, shows nothing unseen, and is final', () => {
  check(
    fc.property(fc.oneof(mixed, reference), (input) => {
      const options = { idna: false };
      const iri = toIRI(input, options);
      expect(upperCaseEscapes(toURI(iri, options))).toBe(upperCaseEscapes(toURI(input, options)));
      expect(toIRI(iri, options)).toBe(iri);
      if (input.normalize() === input) expect(iri.normalize()).toBe(iri);
      expect([...iri].filter(isInEscapedSet)).toEqual([...input].filter(isInEscapedSet));
    }),
    10_000,
  );
});

describeWithLists('real addresses', () => {
  test('every line of escaped-uris.txt maps back', () => {
    for (const uri of readLines('escaped-uris.txt')) {
      // `URL` spells a host in one way, whether it is given escapes or Punycode.
      const settled = (text) => upperCaseEscapes(new URL(text).href);
      expect(settled(toURI(toIRI(uri)))).toBe(settled(toURI(uri)));
    }
  });
});
