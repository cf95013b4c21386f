import { IRI, toIRI, toURI } from '../../lib/index.js';

const LIMIT = 32 * 1024 * 1024;
const atLimit = 'data:,'.padEnd(LIMIT, 'a');
const pastLimit = `${atLimit}a`;

test('a data URL at the limit parses', () => {
  const iri = new IRI(atLimit);
  expect(iri.uriHref.length).toBe(LIMIT);
  expect(toIRI(toURI(iri)).length).toBe(LIMIT);
});

test('past the limit, each refuses in its own way', () => {
  const iri = new IRI('https://a.example/?a');
  const throwing = [
    () => new IRI(pastLimit),
    () => new IRI('#', pastLimit),
    () => IRI.fromURI(pastLimit),
    () => (iri.href = pastLimit),
    () => iri.searchParams.append('a', pastLimit),
    () => iri.equals(pastLimit),
    () => toURI(pastLimit),
    () => toIRI(pastLimit),
  ];
  for (const call of throwing) expect(call).toThrow(/32 Mi/);
  expect([IRI.parse(pastLimit), IRI.canParse(pastLimit)]).toEqual([null, false]);
  iri.pathname = pastLimit;
  iri.hash = atLimit;
  expect(iri.href).toBe('https://a.example/?a');
});

test('a non-ASCII domain has at most 4 Ki units', () => {
  const longest = 'é'.repeat(4096);
  expect(new IRI(`https://${longest}/`).hostname).toBe(longest);
  const error = { reason: 'domain-too-long', message: expect.stringContaining('4 Ki') };
  expect(() => new IRI(`https://${longest}a/`)).toThrow(expect.objectContaining(error));
  expect(toURI(`https://${longest}a/`)).toBe(`https://${encodeURI(longest)}a/`);
});

test('a longer Punycode host is taken, and never decoded', () => {
  const uri = `https://xn--9ca${'a'.repeat(4090)}/`;
  expect(IRI.fromURI(uri).href).toBe(uri);
});
