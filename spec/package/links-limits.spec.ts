// A scan in quadratic time would take hours over these. bench/links.mjs measures the growth.

import { outcomeAtLimit } from '../support/heap.js';

const LIMIT = 2 * 2 ** 20;
const outcome = (expression) => outcomeAtLimit('iri-url/links', expression);
const timesOf = (start, piece) => Math.floor((LIMIT - start.length) / piece.length);
const filled = (start, piece) => `'${start}' + '${piece}'.repeat(${timesOf(start, piece)})`;

test.each(['a.co ', 'é.co ', 'a@é.co ', 'a.bb之', 'a.bb+', 'a.co/b和', 'a.co/\u200B '])(
  'findLinks finds each link of a text that is all %j',
  (piece) => {
    expect(outcome(`findLinks(${filled('', piece)})`)).toBe(timesOf('', piece));
  },
);

test.each([
  ['', '.', 0],
  ['', '@', 0],
  ['', 'a.', 0],
  ['', 'a@', 0],
  ['', '東a.', 0],
  ['', 'http://', 0],
  ['https://', '☃.', 0],
  ['a.com/', '(', 1],
  ['a.com/', '.', 1],
  ['a.com/', '東a', 1],
  ['a.com/', '…/', 1],
  ['a.com/', '★é/', 1],
  ['a@a.com:', 'a.', 1],
  ['_a.com/', '_,', 1],
])('%j and then %j up to the limit has %i links', (start, piece, count) => {
  expect(outcome(`findLinks(${filled(start, piece)})`)).toBe(count);
});

test.each([
  ['東a', 2],
  ['（', 9],
  ['…', 9],
])('forText writes a path that is all %j', (piece, writtenLength) => {
  const start = 'https://a.com/';
  expect(outcome(`forText(${filled(start, piece)})`)).toBe(
    start.length + timesOf(start, piece) * writtenLength,
  );
});

test.each([
  "findLinks('a.com '.repeat((16 * Mi) / 6))",
  "findLinks(' '.repeat(2 * Mi + 1))",
  "forText('https://a.com/' + 'a'.repeat(2 * Mi))",
])('%s is refused', (expression) => {
  expect(outcome(expression)).toBe('ERR_INPUT_TOO_LONG');
});
