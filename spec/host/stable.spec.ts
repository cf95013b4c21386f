import tr46 from 'tr46';
import { IRI } from '../../lib/index.js';
import { isStableDomain } from '../../lib/host/domain.js';
import { describeWithData, describeWithLists, readLines } from '../support/data.js';

const STABLE = [];
for (let code = 0x80; code <= 0xffff; code++) {
  if (isStableDomain(String.fromCharCode(code))) STABLE.push(code);
}

/** The second field of a file of Unicode's, for each code point up to U+FFFF that it lists. */
function readProperty(name) {
  const values = new Map();
  for (const line of readLines(`unicode/${name}.txt`)) {
    const [, first, last = first, value] = /^(\w{4})(?:\.\.(\w{4}))? *; *(\w+)/.exec(line) ?? [];
    for (let code = parseInt(first, 16); code <= parseInt(last, 16); code++)
      values.set(code, value);
  }
  return values;
}

describeWithData('a stable code point', () => {
  const valuesIn = (name, fallback) => {
    const property = readProperty(name);
    return [...new Set(STABLE.map((code) => property.get(code) ?? fallback))].sort();
  };

  test('is valid, and so is not mapped', () => {
    expect(STABLE.length).toBeGreaterThan(32_000);
    expect(valuesIn('IdnaMappingTable')).toEqual(['valid']);
  });

  test('is free of the rules for right-to-left text and for marks', () => {
    expect(valuesIn('DerivedBidiClass', 'L')).toEqual(['L', 'ON']);
    expect(valuesIn('DerivedCombiningClass', '0')).toEqual(['0']);
  });
});

describeWithLists('registered-domains.txt', () => {
  test('has only stable names', () => {
    expect(readLines('registered-domains.txt').filter((name) => !isStableDomain(name))).toEqual([]);
  });
});

test('no stable code point is changed by NFC, or composes with one before it', () => {
  const composing = new Set();
  for (let code = 0x80; code <= 0x1ffff; code++) {
    const [, ...rest] = String.fromCodePoint(code).normalize('NFD');
    for (const character of rest) composing.add(character);
  }
  const characters = STABLE.map((code) => String.fromCharCode(code));
  expect(characters.filter((c) => c.normalize() !== c || composing.has(c))).toEqual([]);
});

test.each([
  'łódź.pl',
  'ığüşöç.tr',
  'việt-nam.vn',
  'žluťoučký.cz',
  'пример.рф',
  'ü.0xg',
  '1.é',
  `${'é'.repeat(63)}.a`,
])('%s is stable, and its Punycode is that of IDNA', (domain) => {
  expect(isStableDomain(domain)).toBe(true);
  expect(new IRI(`https://${domain}/`).uriHostname).toBe(tr46.toASCII(domain));
});

test.each([
  ['a capital', 'Ł.pl'],
  ['a letter that is mapped', '\u0133.nl'],
  ['a letter on which tables differ', 'faß.de'],
  ['an empty label', 'é..a'],
  ['an empty last label', 'é.'],
  ['Punycode', 'é.xn--a'],
  ['a number at the end', 'é.0x1'],
  ['a long label', 'é'.repeat(64)],
  ['a long name', `${'é.'.repeat(126)}ab`],
])('a domain with %s is not', (_, domain) => {
  expect(isStableDomain(domain)).toBe(false);
});
