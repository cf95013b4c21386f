// At its limit, each function ends in a heap of 512 MB on its worst input. Past it, it refuses.

import { outcomeAtLimit } from '../support/heap.js';

const Mi = 2 ** 20;
const BASE = 'http://a.example/';
const outcomeOf = (expression) => outcomeAtLimit('iri-url/encodings', expression);

test.each([
  ["guessEncodings('%E9/'.repeat(Mi / 2), ['latin1', 'sjis', 'koi8-r'])", 2],
  ["guessEncodings('é' + '%E9a'.repeat(Mi / 2 - 1)).includes('windows-1252')", true],
  ["guessEncodings('\\u3000%B0%A1'.repeat(2 * Mi / 7)).includes('euc-kr')", true],
  ["guessEncodings('\\xA0%EC%F2%D2%C8%F0'.padEnd(2 * Mi, 'a')).includes('windows-1252')", true],
  ["fromLegacyURI('%E9/'.repeat(Mi / 2), ['utf-8', 'latin1'])", Mi],
  ["fromLegacyURI('\\xA0%EA%F2/'.repeat(Mi / 4), 'windows-1258')", (3 * Mi) / 4],
  ["toLegacyURI('😀'.repeat(Mi), 'gb18030')", 12 * Mi],
  ["toLegacyURI('ệ'.repeat(2 * Mi), 'windows-1258')", 12 * Mi],
  ["toLegacyURI(new IRI('a:' + '\\xA0'.repeat(Mi / 4)), 'latin1')", 2 + (3 * Mi) / 4],
  ["toLegacyURI(new IRI('a:' + '%E9é'.repeat(Mi / 2 - 1)), 'latin1')", 3 * Mi - 4],
  ["toLegacyURI('\\u0302\\u0323'.repeat(Mi), 'windows-1258')", 'ERR_UNENCODABLE_CHARACTER'],
  ["fromBytes(new Uint8Array(2 * Mi).fill(0xec), 'windows-1258')", 2 * Mi],
  ["fromBytes(Buffer.from('日'.repeat(2 * Mi)), 'utf-8')", 2 * Mi],
  [
    "fromBytes(new Uint8Array(8 * Mi).fill(0xff, 8 * Mi - 1), 'gbk')",
    'ERR_ENCODING_INVALID_ENCODED_DATA',
  ],
  ["repair('Ã©/'.repeat(2 * Mi / 3)).repairs", Math.floor((2 * Mi) / 3)],
  ["forDocument('é'.repeat(2 * Mi), 'sjis', { markup: true })", 12 * Mi],
  ["forDocument('&'.repeat(32 * Mi), 'sjis', { markup: true })", 160 * Mi],
  ["forDocument('data:;base64,'.padEnd(32 * Mi, 'A'), 'sjis')", 32 * Mi],
  ["legacyDecoder('latin1').decode('%E9é'.repeat(Mi / 2))", Mi],
  ["legacyDecoder('gb18030').encode('ก'.repeat(2 * Mi))", 24 * Mi],
  ["legacyDecoder('sjis').spellings('髙'.repeat(6).padEnd(Mi / 16, '日'))", 64],
  [`fromDocument('?'.padEnd(2 * Mi, '\\uD800'), '${BASE}', 'sjis')`, 18 + 14 * (2 * Mi - 1)],
  [`fromDocument('東'.repeat(31 * Mi) + '?é', '${BASE}', 'latin1')`, 17 + 31 * Mi + 4],
  [`fromDocument('a '.repeat(15 * Mi) + '?\\té', '${BASE}', 'latin1')`, 17 + 60 * Mi + 4],
])('%s', (expression, outcome) => {
  expect(outcomeOf(expression)).toBe(outcome);
});

test.each([
  "guessEncodings('%E9/'.repeat(8 * Mi))",
  "fromLegacyURI('%E9/'.repeat(8 * Mi), 'latin1')",
  "toLegacyURI('é'.repeat(2 * Mi + 1), 'latin1')",
  "fromBytes(new Uint8Array(16 * Mi).fill(0xec), 'windows-1258')",
  "fromBytes(new Uint8Array(8 * Mi).fill(0xec), 'windows-1258')",
  "repair('Ã©/'.repeat(Mi))",
  "forDocument('é'.repeat(2 * Mi + 1), 'sjis')",
  "forDocument('a'.repeat(32 * Mi + 1), 'sjis')",
  "legacyDecoder('sjis').decode('a'.repeat(2 * Mi + 1))",
  "legacyDecoder('sjis').encode('a'.repeat(2 * Mi + 1))",
  "legacyDecoder('sjis').spellings('a'.repeat(Mi / 16 + 1))",
])('%s is refused', (expression) => {
  expect(outcomeOf(expression)).toBe('ERR_INPUT_TOO_LONG');
});

test.each(['東', '\\u2028'])('fromDocument refuses a query of 31 Mi times %s', (character) => {
  const expression = `fromDocument('?' + '${character}'.repeat(31 * Mi), '${BASE}', 'sjis')`;
  expect(outcomeOf(expression)).toBe('ERR_INVALID_URL');
});
