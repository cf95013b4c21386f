// No conversion moves a link, or changes the body of a `data:` URL. `whatwg-url` is the browser.

import fc from 'fast-check';
import { parseURL, percentDecodeString, serializeURL, URL as StandardURL } from 'whatwg-url';
import { forDocument, fromLegacyURI, repair, toLegacyURI } from '../../lib/encodings/index.js';
import { IRI, toIRI, toURI } from '../../lib/index.js';
import { equals, normalize } from '../../lib/reference/index.js';
import { check, soup } from '../support/property.js';
import { reference } from './generators.js';

const unlessUnencodable = (convert) => (text) => {
  try {
    return convert(text);
  } catch (error) {
    if (error.code !== 'ERR_UNENCODABLE_CHARACTER') throw error;
    return text;
  }
};

const KEEPING_BYTES = {
  toURI,
  'strict toURI': (text) => toURI(text, { strict: true }),
  'toURI without IDNA': (text) => toURI(text, { idna: false }),
  toIRI,
  normalize,
  'loose normalize': (text) => normalize(text, { loose: true, fragment: false }),
  'forDocument in UTF-8': (text) => forDocument(text, 'utf-8'),
  'forDocument in Shift_JIS': (text) => forDocument(text, 'shift_jis'),
  'toLegacyURI in UTF-8': (text) => toLegacyURI(text, 'utf-8'),
};
const CONVERSIONS = {
  ...KEEPING_BYTES,
  'toLegacyURI in windows-1252': unlessUnencodable((text) => toLegacyURI(text, 'windows-1252')),
  'toLegacyURI in Shift_JIS': unlessUnencodable((text) => toLegacyURI(text, 'shift_jis')),
  'fromLegacyURI in windows-1252': (text) => fromLegacyURI(text, 'windows-1252'),
  'fromLegacyURI in Shift_JIS': (text) => fromLegacyURI(text, 'shift_jis'),
  repair: (text) => repair(text).reference,
};

describe('a browser finds in the result no host that it did not find in the input or the base', () => {
  const BASES = [undefined, 'https://base.example/a/b', 'http://base.example/'];

  /** The name of an opaque host is compared as RFC 3986 does, as each conversion may respell it. */
  function hostIn(text, base) {
    const url = StandardURL.parse(text, base);
    if (url?.protocol === 'blob:' && url.origin !== 'null') return hostIn(url.origin);
    if (!url || /^(https?|wss?|ftp|file):/.test(url.protocol)) return url?.hostname;
    return nameOf(url.hostname);
  }
  const nameOf = (host) =>
    Buffer.from(percentDecodeString(host)).toString().toLowerCase().normalize();

  const start = fc.constantFrom(
    ...['', '', '//', '/', ' ', '\\\\', 'https:', 'https:/', 'https://', 'https://', 'http://'],
    ...['ht\ttp://', 'file:', 'file://', 'foo:', 'foo://', 'blob:https://', 'blob:', 'data:'],
  );
  const rest = soup([
    ...['good', 'evil', 'C', 'é', 'Ã©', '表', 'xn--9ca', '80', '[::1]', '[::%31]', 'https:'],
    ...[...'//\\\\@@::?#.| \t\n\x01', '..', '/../', '/./', '%', '%2e', '%40', '%5C', '%2F', '%3A'],
    ...['%38', '%68', '%E9', '%95', '%C3%A9', '%u00E9', '%25C3%25A9', '%C3%83%C2%A9', '\xAD'],
  ]);
  const awkward = fc.tuple(start, rest).map((pieces) => pieces.join(''));

  test.each(Object.entries(CONVERSIONS))(
    '%s',
    (_, convert) => {
      check(
        fc.property(fc.oneof({ weight: 3, arbitrary: awkward }, reference), (given) => {
          const input = given.toWellFormed();
          const result = convert(input);
          for (const base of BASES) {
            // An opaque host that is refused for a character is taken once that is escaped.
            if (!StandardURL.canParse(input, base) && isOpaque(result)) continue;
            expect([undefined, '', hostIn(input, base), hostIn('', base)]).toContain(
              hostIn(result, base),
            );
          }
        }),
      );
    },
    3_600_000,
  );
  const isOpaque = (text) => /^(?!(https?|wss?|ftp|file):)[a-z][\w+.-]*:\/\//i.test(text);

  test.each([
    ['https://good.example\\@evil.example/', 'https://good.example/@evil.example/'],
    ['//good.example\\@evil.example/', '//good.example/@evil.example/'],
    ['https:good.example\\@evil.example', 'https:good.example/@evil.example'],
    ['blob:https://good.example\\@evil.example', 'blob:https://good.example/@evil.example'],
    ['https://good.example/a\\b', 'https://good.example/a%5Cb'],
    ['/\\b.example', '/%5Cb.example'],
    ['foo://u\\@h/', 'foo://u%5C@h/'],
    ['foo://go\tod\n', 'foo://good'],
  ])('%j gives %s', (input, expected) => {
    const results = [
      toURI(input),
      normalize(input),
      forDocument(input, 'gbk'),
      toLegacyURI(input, 'gbk'),
    ];
    expect(results).toEqual(Array(4).fill(expected));
  });

  test.each([
    ['https://good.example\\@evil.example/', 'https://good.example%5C@evil.example/'],
    ['https:/good.example/../evil.example', 'https:/evil.example'],
    ['///good.example/../evil.example', '///evil.example'],
    ['file://C:/a', 'file://c/a'],
    ['https://a.example:%38%30/', 'https://a.example:80/'],
    ['blob:%68ttps://a.example', 'blob:https://a.example'],
  ])('%s does not equal %s', (a, b) => expect(equals(a, b)).toBe(false));
});

describe('a data: URL keeps its body', () => {
  /** https://fetch.spec.whatwg.org/#data-url-processor */
  function bodyOf(text) {
    const url = parseURL(text.toWellFormed());
    const [, head, body] = /^data:([^,]*),(.*)/s.exec(url ? serializeURL(url, true) : '') ?? [];
    if (body === undefined) return undefined;
    const bytes = Buffer.from(percentDecodeString(body)).toString('latin1');
    return /; *base64 *$/i.test(head) ? `base64 of ${bytes}` : `bytes ${bytes}`;
  }

  const head = soup(
    [...'  ;;\t"?/é', 'text/plain', 'base64', ';base64', 'BASE64', '%62ase64', '%20', '="a"'],
    6,
  );
  const body = soup([
    ...' \t\n,+?#/\\"%é\u0301',
    'SGk=',
    '/../',
    '%41',
    '%2e',
    '%2C',
    '%C3%A9',
    '%E9',
    '4',
  ]);
  const dataURL = fc
    .tuple(fc.constantFrom('data:', 'data:', 'DATA:', ' da\tta:'), head, body)
    .map(([scheme, type, data]) => `${scheme}${type},${data}`)
    .filter((text) => parseURL(text) !== null);

  test.each(Object.entries(KEEPING_BYTES))(
    '%s',
    (_, convert) => {
      check(
        fc.property(dataURL, (input) => void expect(bodyOf(convert(input))).toBe(bodyOf(input))),
      );
    },
    3_600_000,
  );

  test.each([
    ['data:text/plain; base64,SGk=', 'data:text/plain;base64,SGk='],
    [
      'data: text/plain ; charset="gbk" ; base64 ,SG\nk=',
      'data:text/plain;charset=gbk;base64,SGk=',
    ],
    ['data:;%62ase64,a b ', 'data:;%62ase64,a%20b'],
  ])('%j gives %s', (input, expected) => {
    expect([toURI(input), normalize(input)]).toEqual([expected, expected]);
    expect(bodyOf(expected)).toBe(bodyOf(new IRI(input).uriHref));
  });

  test('fetch reads the same bytes', async () => {
    expect(await (await fetch(toURI('data:text/plain; base64,SGk='))).text()).toBe('Hi');
  });
});
