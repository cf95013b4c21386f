// The costliest input that each function takes, in a heap of 512 MB.

import { IRI } from '../../lib/index.js';
import { display, fromInput, lint } from '../../lib/text/index.js';
import { outcomeAtLimit } from '../support/heap.js';

const SHOWING = ['display', 'displayParts', 'displayLabel'];

/** What is repeated, after what. */
const FILLINGS = [
  ['https://a.example/', '/'],
  ['https://a.example/?', 'é=&'],
  ['https://a.example/', 'a\u0430 '],
  ['https://a.example/', '東：'],
  ['https://a.example/', 'e\u0301\u200D'],
  ['https://a.example/', '\u05D0a/'],
  ['mailto:', 'a@é.b,'],
  ['web+a://', 'é.'],
  ['', 'é.'],
  ['', '('],
  ['', '@'],
  ['https://1.999:', '\u202E'],
  ['a.example/', '\u200Ba'],
  ['blob:', 'blob:'],
  ['', 'a:b/@'],
  ['é.', '（é'],
  ['https://a.example/ ', '1'],
];

const filled = (start, filling, length) =>
  `${JSON.stringify(start)}.padEnd(${length}, ${JSON.stringify(filling)})`;

const outcomeOf = (calls) =>
  outcomeAtLimit('iri-url/text', `[${calls}].filter((x) => x !== undefined)`);

test.each(FILLINGS)('64 Ki units of text: %j, then %j', (start, filling) => {
  const text = filled(start, filling, '2 ** 16');
  const calls = [
    ...SHOWING.map((name) => `${name}(${text}, { maxLength: 99 })`),
    ...['displayDomain', 'fromInput', 'lint', 'skeleton'].map((name) => `${name}(${text})`),
  ];
  expect(outcomeOf(calls)).toBe(calls.length);
});

test.each([
  ['displayLabel', 'https://a.example/', 'a\u0430/'],
  ['displayParts', 'mailto:', 'a@é.b,'],
  ['display', 'https://a.example/', '東：'],
  ['lint', 'https://a.example/', '？'],
  ['lint', 'web+a://', 'é.'],
])('%s takes an IRI of 1 Mi units: %j, then %j', (name, start, filling) => {
  expect(outcomeOf([`${name}(new IRI(${filled(start, filling, 'Mi')}), { maxLength: 99 })`])).toBe(
    1,
  );
});

test.each([...SHOWING, 'displayDomain', 'lint', 'skeleton'])('%s refuses more', (name) => {
  expect(outcomeAtLimit('iri-url/text', `${name}('a'.repeat(2 ** 16 + 1))`)).toBe(
    'ERR_INPUT_TOO_LONG',
  );
});

describe('the limits fit together', () => {
  test('display and lint take an IRI that escapes made long, and its href', () => {
    const { iri } = fromInput(`a.example/${'\uE000'.repeat(8000)}`);
    expect(iri.href.length).toBeGreaterThan(65536);
    expect([display(iri), display(iri.href)]).toEqual([iri.href, iri.href]);
    expect([lint(iri), lint(iri.href)]).toEqual([[], []]);
  });

  test('they take what the longest input gives, with its scheme added', () => {
    const { iri } = fromInput('a.b/'.padEnd(65536, 'c'));
    expect([display(iri), lint(iri)]).toEqual([iri.href, []]);
  });

  test('fromInput gives no IRI that they would refuse', () => {
    const base = new IRI('https://a.example/'.padEnd(2 ** 20 + 1, 'a'));
    expect(() => display(base)).toThrow('1 Mi');
    expect(() => lint(base)).toThrow('1 Mi');
    expect(fromInput('#a', { base })).toMatchObject({
      iri: null,
      findings: [{ code: 'too-long' }],
    });
  });
});
