import fc from 'fast-check';
import { COMPILED } from '../../lib/pattern/pattern.js';
import { IRIPattern, IRIPatternList } from '../../lib/pattern/index.js';
import { RouteIndex } from '../../lib/pattern/route-index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { check, runsOf, soup } from '../support/property.js';
import { numberNames } from './generators.js';

function listOf(patterns) {
  const list = new IRIPatternList();
  patterns.forEach((pattern, index) => list.add(pattern, index));
  return list;
}

/** Gives whether there is a match. */
function expectAsLoop(list, patterns, input) {
  const value = patterns.findIndex((pattern) => pattern.test(input));
  const found = list.exec(input);
  expect(found?.value ?? -1).toBe(value);
  expect(found?.pattern).toBe(patterns[value]);
  expect(JSON.stringify(found?.result)).toBe(JSON.stringify(patterns[value]?.exec(input)));
  expect(list.test(input)).toBe(value >= 0);
  return value >= 0;
}

test('the list answers as a loop does', () => {
  // prettier-ignore
  const pieces = [
    '/a', '/a', '/É', '/ς', '/', 'a', '{/:n}', '{/:n}', '{:n}', '{/:n}?', '{/:n}+', '{/:n}*', '{/*}',
    '{/a}?', '{a/}*', '{/a}+', '{/(a|a\\/a)}', '{:n/}?', '{/a}?{/}?{a}?{/É}?{/a}?',
  ];
  const pattern = fc
    .record({
      protocol: fc.constantFrom('*', '*', '*', 'x'),
      hostname: fc.constantFrom('*', '*', 'é.example', ':x.example'),
      pathname: soup(pieces, 4).map(numberNames),
      ignoreCase: fc.boolean(),
    })
    .map((init) => new IRIPattern(init, init));
  const start = fc.constantFrom('https://xn--9ca.example/', 'https://a.example/', 'x:');
  const path = soup(['a', 'a', 'A', '/', '/', '/a', '/%c3%a9', '/É', '/Σ'], 4);
  const inputs = fc.array(fc.tuple(start, path), { minLength: 10 });
  let matches = 0;
  check(
    fc.property(fc.array(pattern, { maxLength: 6 }), inputs, (patterns, addresses) => {
      const list = listOf(patterns);
      for (const address of addresses) matches += expectAsLoop(list, patterns, address.join(''));
    }),
    1000,
  );
  expect(matches).toBeGreaterThan(runsOf(1000));
});

describeWithLists("the routes of GitHub's API", () => {
  test('are found as by a loop', () => {
    const routes = readLines('routes.txt');
    const patterns = routes.map((pathname) => new IRIPattern({ pathname }));
    const list = listOf(patterns);
    for (const route of routes.slice(0, runsOf(routes.length))) {
      const pathname = route.replace(/:\w+/g, '%e6%9d%b1');
      expect(expectAsLoop(list, patterns, `https://a.example${pathname}`)).toBe(true);
    }
  });
});

test.each([
  [{ pathname: '/N/:id' }, '/7/x'],
  [{ pathname: '/:owner/N/*' }, '/x/7/y/z'],
  [{ pathname: '/:lang?/N/:id?' }, '/7'],
  [{ pathname: '/:lang(ja|en)/N/:id' }, '/ja/7/x'],
  [{ pathname: '/*/N' }, '/x/y/7'],
  [{ pathname: '/ЯN', ignoreCase: true }, '/я7'],
  [{ hostname: 'hN.example' }, '/'],
])('of many routes like %j, one is tried', (template, path) => {
  const index = new RouteIndex();
  for (let route = 0; route < 20; route++) {
    const init = JSON.parse(JSON.stringify(template).replace('N', route));
    index.add(new IRIPattern(init, init)[COMPILED], route);
  }
  expect([...new Set(index.candidates('h7.example', path))]).toEqual([7]);
});

test('it takes a base and components, and only an IRIPattern as a pattern', () => {
  const list = listOf([new IRIPattern({ pathname: '/本/:title' })]);
  expect(list.exec('雪', 'https://a.example/本/').result.pathname.groups).toEqual({ title: '雪' });
  expect(list.test({ pathname: '/%e6%9c%ac/x' })).toBe(true);
  expect(list.exec('/本/x')).toBeNull();
  expect(() => list.add('/a', 1)).toThrow(
    expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }),
  );
});
