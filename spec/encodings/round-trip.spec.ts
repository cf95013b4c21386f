import fc from 'fast-check';
import { fromLegacyURI, toLegacyURI } from '../../lib/encodings/index.js';
import { toIRI, toURI } from '../../lib/index.js';
import { split } from '../../lib/syntax/components.js';
import { describeWithLists, readLines } from '../support/data.js';
import { check, soup } from '../support/property.js';
import {
  bytesOf,
  escapeOf,
  escapesOf,
  MULTI_BYTE,
  range,
  sampleOf,
  sampleOfSequences,
  SINGLE_BYTE,
} from './bytes.js';

const ALL = ['utf-8', ...MULTI_BYTE, ...SINGLE_BYTE];
const HIGH = range(0x80, 0xff);

// The characters past U+FFFF take a million sequences each in UTF-8 and GB18030, and follow one
// formula. `IRI_EXHAUSTIVE=1` tries them all, and a full run those with a few second bytes.
const thin = (bytes) => (process.env.IRI_EXHAUSTIVE ? bytes : bytes.filter((_, i) => i % 31 === 0));
const TRAIL = range(0x80, 0xbf);
const DIGIT = range(0x30, 0x39);
const LONGER = {
  'utf-8': [
    [range(0xe0, 0xef), TRAIL, TRAIL],
    [range(0xf0, 0xf4), thin(TRAIL), TRAIL, TRAIL],
  ],
  'euc-jp': [[[0x8f], HIGH, HIGH]],
  gb18030: [
    [range(0x81, 0x84), DIGIT, HIGH, DIGIT],
    [thin(range(0x85, 0xfe)), DIGIT, HIGH, DIGIT],
  ],
};

/** How many of the URIs were decoded, and those that did not come back. */
function roundTrips(uris, encoding) {
  let decoded = 0;
  const broken = [];
  for (const uri of uris) {
    const iri = fromLegacyURI(uri, encoding);
    if (iri === uri) continue;
    decoded++;
    if (bytesOf(toLegacyURI(iri, encoding)) !== bytesOf(uri)) broken.push(uri);
  }
  return { decoded, broken };
}

function expectNoMoreThanToIRI(uri) {
  const ours = split(fromLegacyURI(uri, ['utf-8']));
  const [before, theirs] = [split(uri), split(toIRI(uri))];
  for (const name in ours) expect([before[name], theirs[name]]).toContain(ours[name]);
}

test.each(SINGLE_BYTE)('each byte of %s that is decoded comes back', (encoding) => {
  const { decoded, broken } = roundTrips(HIGH.map(escapeOf), encoding);
  expect(broken).toEqual([]);
  // All that x-user-defined has is private use.
  expect(decoded > 45).toBe(encoding !== 'x-user-defined');
});

test.each(['utf-8', ...MULTI_BYTE])(
  'each sequence of %s that is decoded comes back',
  (encoding) => {
    for (const shape of [[HIGH], [HIGH, range(0, 0xff)], ...(LONGER[encoding] ?? [])]) {
      const sequences = sampleOfSequences(shape);
      const { decoded, broken } = roundTrips(sequences.map(escapesOf), encoding);
      expect(broken).toEqual([]);
      if (shape.length === 2)
        expect(decoded / sequences.length).toBeGreaterThan(encoding === 'utf-8' ? 0.05 : 0.2);
    }
  },
);

const uris = soup(
  [
    ...['http://', '//', '/', '?', '#', '@', ':', '\\', '%', '%2F', '%25', '%5C', '%2A', '='],
    ...['A', 'e', '0', '9', '{', 'xn--r8jz45g', '%93%FA', '%83', '%81', '%a4', '%E9', '%EC'],
    ...['%EA', '%F2', '%D2', '%2'],
    ...['%C3%A9', '%CC%81', '%CC%B8', '%E2%80%8D', '%E2%80%AE', '%E1%84%80', '%E1%85%A1'],
  ],
  8,
);

test('what is decoded comes back, keeps its delimiters, and is what toIRI would show', () => {
  const delimiters = (text) => text.replace(/[^/?#:]/g, '');
  check(
    fc.property(uris, fc.constantFrom('utf-8', 'latin1', 'cp1258', ...MULTI_BYTE), (uri, label) => {
      const iri = fromLegacyURI(uri, label);
      // A backslash that ends the host comes back as a slash.
      expect(bytesOf(toLegacyURI(iri, label))).toBe(bytesOf(toURI(uri)));
      expect(delimiters(iri)).toBe(delimiters(uri));
      const { path } = split(iri);
      const inUTF8 = path.replace(/[^\0-\x7F]+/g, encodeURIComponent);
      if (path !== split(uri).path) expect(toIRI(inUTF8)).toBe(path);
    }),
  );
});

test('UTF-8 decodes nothing that toIRI would not', () => {
  check(fc.property(uris, expectNoMoreThanToIRI));
});

describeWithLists('escaped-uris.txt', () => {
  test.each(ALL)('what %s decodes comes back', (encoding) => {
    const { decoded, broken } = roundTrips(sampleOf(readLines('escaped-uris.txt')), encoding);
    expect(broken).toEqual([]);
    expect(decoded > 0).toBe(encoding !== 'x-user-defined');
  });

  test('UTF-8 decodes nothing that toIRI would not', () => {
    sampleOf(readLines('escaped-uris.txt')).forEach(expectNoMoreThanToIRI);
  });
});
