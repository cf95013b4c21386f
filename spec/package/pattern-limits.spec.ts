import { outcomeAtLimit } from '../support/heap.js';

const outcomeOf = (expression) => outcomeAtLimit('iri-url/pattern', expression);

/** An address at the limit, of one repeated piece. */
const filledWith = (piece) => `'https://a.example/'.padEnd(65536, '${piece}')`;

/** As many groups as a pattern has room for. `N` gives each its own name, of one letter. */
const groupsOf = (group) =>
  `Array.from({ length: 4090 / ${group.length} }, (_, n) => '${group}'.replace('N', String.fromCharCode(0x4e00 + n))).join('')`;

describe.each([false, true])('with ignoreCase %s', (ignoreCase) => {
  test.each([
    ['wildcards', groupsOf('*a'), 'a'],
    ['names', groupsOf(':N-'), '-'],
    ['repeated wildcards', groupsOf('{a*a}*'), 'a'],
    ['repeated names', groupsOf('{яя:N%D1%8Fя}*'), 'Я'],
    ['repeated segments', groupsOf('/:N*'), 'a/'],
    ['optional text', groupsOf('{a}?'), 'a'],
    ['repeated text', groupsOf('{a}+'), 'a'],
    ['long text', `'*'.padEnd(4094, 'a')`, 'a'],
  ])('%s that fail late end at the limit', (_, pattern, piece) => {
    const made = `new IRIPattern({ pathname: '/' + ${pattern} + '!' }, { ignoreCase: ${ignoreCase} })`;
    expect(outcomeOf(`${made}.test(${filledWith(piece)})`)).toBe(false);
  });
});

test.each([
  ['open brackets', `new IRIPattern('('.repeat(4095), 'https://a.example')`, 'ERR_INVALID_PATTERN'],
  ['a huge pattern', `new IRIPattern({ hash: 'a'.repeat(64 * Mi) })`, 'ERR_INPUT_TOO_LONG'],
  ['huge input', `new IRIPattern().test('a:' + 'é'.repeat(64 * Mi))`, false],
  ['a huge base', `new IRIPattern().test('', 'a:/' + 'é'.repeat(64 * Mi))`, false],
  ['a huge IRI', `new IRIPattern().test(new IRI('a:' + 'é'.repeat(Mi)))`, false],
  ['what escapes lengthen', `new IRIPattern().test({ hash: ' '.repeat(30000) })`, false],
  ['escapes', `new IRIPattern().exec('a:' + '%e6%9c%ac'.repeat(65000)).pathname.input`, 65000],
  ['labels', `new IRIPattern().exec('ws://' + 'xn--h78h.'.repeat(7000)).hostname.input`, 21000],
  [
    'a list with a deep route',
    `((list) => (list.add(new IRIPattern({ pathname: '/'.repeat(4095) + '*' }), 'found'),
      list.exec(${filledWith('/')}).value))(new IRIPatternList())`,
    'found'.length,
  ],
])('%s', (_, expression, expected) => {
  expect(outcomeOf(expression)).toBe(expected);
});
