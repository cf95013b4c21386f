import fc from 'fast-check';
import tr46 from 'tr46';
import { toASCII } from '../../lib/idna/to-ascii.js';
import { loadTables } from '../../lib/idna/tables.js';
import { describeWithData, describeWithLists, readLines } from '../support/data.js';
import { check, sampleOf, soup } from '../support/property.js';
import { needsNewerNFC } from './newer-nfc.js';
import {
  codePointsOf,
  readNonStarters,
  readUnicodeCases,
  readUnicodeFields,
} from './unicode-cases.js';

const judge = (domain) =>
  tr46.toASCII(domain, { checkBidi: true, checkJoiners: true }) ?? undefined;

test.each([
  ['maps case and width', 'ＢÜCHER。example', 'xn--bcher-kva.example'],
  ['keeps a sharp s', 'FA\u1E9E.de', 'xn--fa-hia.de'],
  ['drops what is ignored', 'a\xADb\u{E0100}', 'ab'],
  ['composes', 'e\u0301', 'xn--9ca'],
  ['takes Punycode beside Unicode', 'XN--9CA.é', 'xn--9ca.xn--9ca'],
  ['takes an empty label in a bidi domain', '\u05D0..a.', 'xn--4db..a.'],
  ['takes a joiner after a virama', '\u0915\u094D\u200D\u0937', 'xn--11b2ezcw70k'],
  ['takes a non-joiner that breaks a join', '\u0628\u200C\u0628', 'xn--ngba799q'],
])('toASCII %s', (_, domain, expected) => {
  expect(toASCII(domain)).toBe(expected);
});

test.each([
  ['L before D', '\uA872\u200C\uA840', true],
  ['D before L', '\uA840\u200C\uA872', false],
  ['D before R', '\u0628\u200C\u0627', true],
  ['R before D', '\u0627\u200C\u0628', false],
  ['D before D, past T', '\u0628\u064B\u200C\u064B\u0628', true],
])('a non-joiner between the joining types %s', (_, domain, isTaken) => {
  expect(toASCII(domain) !== undefined).toBe(isTaken);
});

test.each([
  ['a disallowed character', 'a\uFFFD'],
  ['an unpaired surrogate', 'a\uD83D'],
  ['the last code point', 'a\u{10FFFF}'],
  ['a mark at the start of a label', 'a.\u0301a'],
  ['a label of both directions', 'a\u05D0'],
  ['a label of digits in a bidi domain', '1.\u05D0'],
  ['a joiner between letters', 'a\u200Db'],
  ['a non-joiner with no join, though the label has one', 'a\u200C\u1820\u200C\u1820'],
  ['Punycode that is malformed', 'é.xn--0'],
  ['Punycode that is empty', 'é.xn--'],
  ['Punycode of ASCII', 'é.xn--a-'],
  ['Punycode that is not ASCII', 'xn--é-9ca'],
  ['Punycode of a capital', 'é.xn--dca'],
  ['Punycode of text that is not NFC', 'é.xn--e-xbb'],
  ['Punycode of the two halves of a pair', 'é.xn--8c9bk9h'],
])('toASCII refuses %s', (_, domain) => {
  expect(toASCII(domain)).toBeUndefined();
});

test('toASCII agrees with tr46 on generated domains', () => {
  const pieces = [
    ...'aZ1-_.。ßẞςÉ東😀㌖⒈<\xAD\u0301\u0338\u200D\u094D\u0915\u1100\u1161\uD800',
    ...'\u05D0\u05B0\u0627\u0628\u064B\u0661\u06F1',
    ...['xn--', 'xn--9ca', 'xn--4db', '.', '\u0915\u094D\u200C', '\u0628\u064B\u200C\u0627'],
  ];
  const outcomes = { accepted: 0, refused: 0 };
  check(
    fc.property(soup(pieces, 5), (domain) => {
      const ascii = toASCII(domain);
      expect(ascii).toBe(judge(domain));
      outcomes[ascii === undefined ? 'refused' : 'accepted']++;
    }),
    10_000,
  );
  expect(outcomes.accepted).toBeGreaterThan(outcomes.refused / 5);
});

describeWithData('against the published data', () => {
  test('the tables give every code point its status and its mapping', () => {
    const tables = loadTables();
    const wrong = [];
    let count = 0;
    for (const [range, status, mapping = ''] of readUnicodeFields('IdnaMappingTable.txt')) {
      const isValid = status === 'valid' || status === 'deviation';
      const targets = mapping.split(' ').filter(Boolean).flatMap(codePointsOf);
      const text =
        isValid || status === 'disallowed' ? undefined : String.fromCodePoint(...targets);
      for (const codePoint of codePointsOf(range)) {
        count++;
        const hasKind = tables.kindOf(codePoint) !== undefined;
        if (hasKind !== isValid || tables.mappingOf(codePoint) !== text) wrong.push(codePoint);
      }
    }
    expect([count, wrong]).toEqual([0x110000, []]);
  });

  test('the ends of each range of properties agree with tr46, wherever they stand', () => {
    const files = ['DerivedBidiClass.txt', 'DerivedJoiningType.txt', 'DerivedCombiningClass.txt'];
    const ends = new Set(files.flatMap(readUnicodeFields).flatMap(([range]) => range.split('..')));
    // Together they tell apart each bidi group, each joining type, marks and viramas.
    const places = [
      ...['_', '_.\u05D0', 'a_', '\u05D0_', '\u05D0_1', '\u05D0_\u0661'],
      ...['\u0628_\u200C\u0628', '\u0628\u200C_', '_\u200C\u1820', 'a_\u200D'],
    ];
    const domains = [...ends].flatMap((hex) =>
      places.map((place) => place.replace('_', () => String.fromCodePoint(parseInt(hex, 16)))),
    );
    expect(domains.length).toBeGreaterThan(30_000);
    expect(sampleOf(domains).filter((domain) => toASCII(domain) !== judge(domain))).toEqual([]);
  });

  test('IdnaTestV2.txt passes, but where it needs a newer NFC than the engine has', () => {
    const cases = readUnicodeCases();
    const failing = cases.filter(({ input, output }) => (toASCII(input) ?? null) !== output);
    const isExcused = needsNewerNFC(readNonStarters());
    expect(cases.length).toBeGreaterThan(6000);
    expect(failing.filter((entry) => !isExcused(entry))).toEqual([]);
  });
});

describeWithLists('against the real lists', () => {
  test('real domains agree with tr46, in either case', () => {
    const domains = [...readLines('idn-hosts.txt'), ...readLines('registered-domains.txt')];
    const both = domains.flatMap((domain) => [domain, domain.toUpperCase()]);
    expect(both.map((domain) => toASCII(domain))).toEqual(both.map(judge));
  });
});

test('two lone surrogates do not join across what is ignored', () => {
  expect([toASCII('\uD83D\xAD\uDE00.com'), toASCII('\uD83D\uDE00.com')]).toEqual([
    undefined,
    'xn--e28h.com',
  ]);
});
