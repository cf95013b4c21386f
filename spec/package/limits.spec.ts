// Each of these ends, or is refused, in a heap of 512 MB.

import { outcomeAtLimit } from '../support/heap.js';

const Mi = 2 ** 20;
const TOO_LONG = 'ERR_INPUT_TOO_LONG';

test.each([
  ["editQuery('?' + '&'.repeat(31 * Mi), { a: 1 })", TOO_LONG],
  ["editQuery('?' + '&'.repeat(2 * Mi), { a: 1 })", 2 * Mi + 5],
  ["editQuery('/', { a: '\\u200B'.repeat(32 * Mi) })", TOO_LONG],
  ["editQuery('/', { a: Array(20).fill('\\u200B'.repeat(3 * Mi)) })", TOO_LONG],
  ["editQuery('/', { ['n'.repeat(1000)]: Array(6e5).fill(1) })", TOO_LONG],
  ["joinPath('/', ...Array(20).fill('\\u200B'.repeat(3 * Mi)))", TOO_LONG],
  ["splitPath('/a' + '/'.repeat(31 * Mi))", TOO_LONG],
  ["splitPath('/a' + '/'.repeat(2 * Mi - 2))", 2 * Mi - 1],
  ["joinPath('/', '\\u200B'.repeat(32 * Mi))", TOO_LONG],
  ["relativize('/b', '/a'.repeat(16 * Mi))", TOO_LONG],
  ["relativize('/b', '/a'.repeat(Mi))", 2],
  ["iriTemplate`${new IRI('a:' + '/x'.repeat(15 * Mi))}/${1}`", TOO_LONG],
  ["iriTemplate`${new IRI('a:' + '/x'.repeat(Mi - 2))}/${1}`", 2 * Mi],
])('%s', (expression, outcome) => {
  expect(outcomeAtLimit('iri-url/reference', expression)).toBe(outcome);
});

test.each([
  ["'/'.repeat(31 * Mi)", 'params.sort()', 93 * Mi + 4],
  ["'+'.repeat(31 * Mi)", 'params.sort()', 31 * Mi + 4],
  ["'東+'.repeat(15 * Mi)", "params.append('é', '')", 30 * Mi + 7],
  ["''", "params.append('a', '\\u200B'.repeat(31 * Mi))", TOO_LONG],
  ["''", "for (let n = 0; n < 4 * Mi; n++) params.append('é', 'ü')", 16 * Mi + 2],
  ["''", "for (;;) params.append('é', 'ü')", TOO_LONG],
])('a query of %s, after %s', (query, change, outcome) => {
  const expression = `((iri, params = iri.searchParams) => { ${change}; return iri; })(new IRI('a:?' + ${query}))`;
  expect(outcomeAtLimit('iri-url', expression)).toBe(outcome);
});

test.each([
  ['node', "fromFilePath('C:' + '/é'.repeat(Mi - 1), { windows: true })", 2 * Mi + 8],
  ['node', "toFilePath('file:///C:' + '/'.repeat(31 * Mi), { windows: true })", 31 * Mi + 2],
  ['http', "fromHeader('a:' + 'é'.repeat(2 * Mi - 2))", 6 * Mi - 4],
  ['http', "fromHeader('a:' + 'é'.repeat(2 * Mi))", TOO_LONG],
])('iri-url/%s: %s', (entry, expression, outcome) => {
  expect(outcomeAtLimit(`iri-url/${entry}`, expression)).toBe(outcome);
});

test('two huge addresses are compared', () => {
  const address = (end) => `'https://www.long-name.example/' + '東 '.repeat(16e6) + '${end}'`;
  expect(outcomeAtLimit('iri-url', `new IRI(${address('a')}).equals(${address('%61')})`)).toBe(
    true,
  );
});
