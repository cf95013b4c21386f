import {
  forDocument,
  fromBytes,
  fromLegacyURI,
  legacyDecoder,
  toLegacyURI,
} from '../../lib/encodings/index.js';

const IN_ESCAPES = {
  fromLegacyURI: (label) => fromLegacyURI('/', label),
  'fromLegacyURI, late in a list': (label) => fromLegacyURI('/%C3%A9', ['utf-8', label]),
  toLegacyURI: (label) => toLegacyURI('/', label),
  legacyDecoder,
};
const IN_TEXT = {
  fromBytes: (label) => fromBytes(new Uint8Array(), label),
  forDocument: (label) => forDocument('/', label),
};

describe.each(Object.entries({ ...IN_ESCAPES, ...IN_TEXT }))('%s', (_, call) => {
  test.each(['klingon', '', 'constructor', 'replacement', 'ISO-2022-KR', 'hz-gb-2312'])(
    'refuses and names "%s"',
    (label) => {
      expect(() => call(label)).toThrow(RangeError);
      expect(() => call(label)).toThrow(`"${label}"`);
    },
  );

  test.each([undefined, null, 866])('refuses %s', (label) => {
    expect(() => call(label)).toThrow(/Expected the label of an encoding/);
  });
});

describe.each(['UTF-16', 'utf-16be', 'ucs-2', 'iso-2022-jp', 'csISO2022JP'])('%s', (label) => {
  test.each(Object.entries(IN_ESCAPES))('is refused by %s', (_, call) => {
    expect(() => call(label)).toThrow(`"${label}" cannot be used in escapes`);
  });

  test('can be the encoding of a document', () => {
    expect(forDocument('/日本', label)).toBe('/日本');
  });
});

test.each([
  [' SJIS\n', '/日', '/%93%FA'],
  ['latin1', '/€', '/%80'],
  ['GB2312', '/中', '/%D6%D0'],
])('%j is a label', (label, iri, uri) => {
  expect(toLegacyURI(iri, label)).toBe(uri);
});
