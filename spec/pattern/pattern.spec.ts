import { inspect } from 'node:util';
import { IRI } from '../../lib/index.js';
import { IRIPattern, IRIPatternList } from '../../lib/pattern/index.js';
import { groupsOfRow, PATH_ROWS } from './behaviour.js';

const ARABIC = '\u0645\u062B\u0627\u0644';

const errorOf = (action) => {
  try {
    action();
  } catch (error) {
    return error;
  }
};

test.each(PATH_ROWS.map((row) => [row[0], row]))('a pathname: %s', (_, row) => {
  expect(groupsOfRow(IRIPattern, row)).toEqual(row[3]);
});

test.each([
  [':shop.例え.jp', 'https://xn--1lqs71d.xn--r8jz45g.jp/', { shop: '東京' }],
  [':shop.XN--R8JZ45G.jp', 'https://東京。例え.JP/', { shop: '東京' }],
  [':shop.%E4%BE%8B%E3%81%88.jp', 'https://%e6%9d%b1%e4%ba%ac.例え.jp/', { shop: '東京' }],
  ['{:city}支店.jp', 'https://東京支店.jp/', { city: '東京' }],
  ['*.例え.jp', 'https://xn--a.xn--r8jz45g.jp/', { 0: 'xn--a' }],
  [':name.jp', 'git://xn--r8jz45g.jp/', { name: '例え' }],
  ['例え.jp', 'git://%e4%be%8b%e3%81%88.jp/', {}],
  ['BÜCHER.example', 'https://xn--bcher-kva.example/', {}],
  [`${ARABIC}-:x.com`, `https://${ARABIC}-\u0645.com/`, { x: '\u0645' }],
  [`{:x}-${ARABIC}.com`, `https://\u0645-${ARABIC}.com/`, { x: '\u0645' }],
  [`*-${encodeURI(ARABIC)}-*.com`, `https://\u0645-${ARABIC}-1.com/`, { 0: '\u0645', 1: '1' }],
  ['{:x}\u093E.in', 'https://\u0915\u093E.in/', { x: '\u0915' }],
  ['xn--*', 'https://xn--r8jz45g.jp/', undefined],
])('the hostname %s on %s', (hostname, input, groups) => {
  expect(new IRIPattern({ hostname }).exec(input)?.hostname.groups).toEqual(groups);
});

test.each([
  ['/caf%c3%a9', '/café'],
  ['/:id%E5%B9%B4', '/{:id}年'],
  ['/{:id}年', '/{:id}年'],
  ['/{:id%E5%B9%B4}?', '/{:id\\年}?'],
  ['/:id%E3%80%81', '/:id、'],
  ['/:id\\a', '{/:id}a'],
  ['/%e2%80%ae%e9%2f', '/%E2%80%AE%E9%2f'],
])('the getter writes %s as %s', (pathname, expected) => {
  expect(new IRIPattern({ pathname }).pathname).toBe(expected);
  expect(new IRIPattern({ pathname: expected }).pathname).toBe(expected);
});

describe('arguments', () => {
  const href = 'https://ü:p@例え.jp:8/本/雪??q##h';
  const pattern = new IRIPattern('*://*:*/本/:title');

  test.each([URL, IRI])('%p is matched as its href is', (Class) => {
    const address = new Class(href);
    expect(pattern.exec(address)).toEqual({ ...pattern.exec(href), inputs: [address.href] });
    expect(pattern.exec('./月', address).pathname.groups).toEqual({ title: '月' });
    expect(pattern.test({ pathname: '月', baseURL: address })).toBe(true);
    expect(new IRIPattern(':x', address).pathname).toBe('/本/:x');
  });

  test.each([['/本/x'], ['https://a b/本/x'], ['/本/x', 'no base'], [{ port: 'x' }], [5]])(
    '%j, which does not parse, matches nothing',
    (...input) => {
      expect(new IRIPattern().exec(...input)).toBeNull();
      expect(new IRIPattern().test(...input)).toBe(false);
    },
  );

  test('the result has its inputs well-formed', () => {
    expect(new IRIPattern().exec('\uD800', 'a:/\uD800').inputs).toEqual(['\uFFFD', 'a:/\uFFFD']);
  });

  test('only its length limits the groups of a pattern', () => {
    const many = new IRIPattern({ pathname: '*a'.repeat(2048) });
    const { groups } = many.exec({ pathname: 'ba'.repeat(2048) }).pathname;
    expect(Object.values(groups)).toEqual(Array(2048).fill('b'));
  });

  test('a group may be called __proto__', () => {
    const found = new IRIPattern({ pathname: '/:a/:__proto__/:b' }).exec({ pathname: '/1/2/3' });
    expect(JSON.stringify(found.pathname.groups)).toBe('{"a":"1","__proto__":"2","b":"3"}');
  });

  test('a pattern can be made from another, and is shown by its components', () => {
    expect(new IRIPattern(pattern).pathname).toBe('/本/:title');
    expect(inspect(pattern)).toMatch(/^IRIPattern \{\n {2}protocol: '\*',.*'\/本\/:title'/s);
  });

  test.each([
    [{ pathname: '/:a/*/(.*)/([^\\/]+?)' }, false],
    [{ hash: '(é)' }, true],
  ])('hasRegExpGroups of %j is %s', (init, expected) => {
    expect(new IRIPattern(init).hasRegExpGroups).toBe(expected);
  });
});

describe('a bad pattern', () => {
  test.each([
    [{ pathname: '/:id/:id' }, 'pathname', 5, /index 5 of the pathname "\/:id\/:id".*used twice/],
    [{ pathname: '/a/:' }, 'pathname', 3, /starts no name/],
    [{ pathname: '/{a' }, 'pathname', 3, /"}" is expected/],
    [{ search: 'a+b' }, 'search', 1, /write "\\\+"/],
    [{ hash: '(a)-([)' }, 'hash', 4, /regular expression is not valid/],
    [{ hash: 'a((b))' }, 'hash', 1, /capturing group/],
    ['https://*.a b/', 'hostname', 1, /not a valid domain/],
    ['https://a:99999/', 'port', 0, /above 65535/],
    [{ password: 'secret(' }, 'password', 6, /^(?!.*secret)/],
    ['/a', 'protocol', 0, /no protocol and no base/],
    [{ baseURL: '/a' }, 'baseURL', 0, /in the base/],
    [{ hostname: '\u093E.in' }, 'hostname', 0, /not a valid domain/],
    [{ hostname: '*.é b' }, 'hostname', 1, /not a valid domain/],
  ])('%j says where the fault is', (input, component, index, message) => {
    const error = errorOf(() => new IRIPattern(input));
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({ code: 'ERR_INVALID_PATTERN', component, index });
    expect(error.message).toMatch(message);
  });

  test.each([
    [[{}, 'https://a.example'], 'ERR_INVALID_ARG_VALUE'],
    [['/a', 'https://a.example', true], 'ERR_INVALID_ARG_TYPE'],
    [[Symbol()], 'ERR_INVALID_ARG_TYPE'],
    [[{ hash: 'a'.repeat(4097) }], 'ERR_INPUT_TOO_LONG'],
    [['/a', 'https://a.example/'.padEnd(65_537, 'a')], 'ERR_INPUT_TOO_LONG'],
    [['https://a.example/'.padEnd(4097, 'a')], 'ERR_INPUT_TOO_LONG'],
  ])('the arguments %# give an error with a code', (args, code) => {
    expect(errorOf(() => new IRIPattern(...args))).toMatchObject({ name: 'TypeError', code });
  });
});

test.each([
  ['raw text', (text) => text],
  ['escapes', encodeURI],
  ['an IRI', (text) => new IRI(text)],
  [
    'components',
    (text) => ({ pathname: text.replace('https://a.example', '').padEnd(text.length, 'a') }),
  ],
])('past the limit, %s matches nothing', (_, spell) => {
  const ofLength = (length) => spell('https://a.example/本'.padEnd(length, 'a'));
  const anything = new IRIPattern();
  const list = new IRIPatternList();
  list.add(anything, 'found');
  for (const matcher of [anything, list]) {
    expect(matcher.test(ofLength(65_536))).toBe(true);
    expect(matcher.test(ofLength(65_537))).toBe(false);
    expect(matcher.exec(ofLength(65_537))).toBeNull();
  }
});
