import fc from 'fast-check';
import { basicURLParse, serializeHost, serializePath } from 'whatwg-url';
import { domainToASCII, IRI } from '../../lib/index.js';
import { canonicalizePathname } from '../../lib/pattern/canonicalize.js';
import { CompiledComponent } from '../../lib/pattern/component.js';
import { IRIPattern } from '../../lib/pattern/index.js';
import { caselessExec, caselessKey, foldInPlace } from '../../lib/pattern/letter-case.js';
import { matchInLinearTime } from '../../lib/pattern/linear-matcher.js';
import { DEFAULT_OPTIONS, PATHNAME_OPTIONS } from '../../lib/pattern/parts.js';
import { escapePatternString } from '../../lib/pattern/pattern-string.js';
import { generateRegExpSource } from '../../lib/pattern/regexp.js';
import { decodeComponent, encodeComponent } from '../../lib/reference/index.js';
import { describeWithLists, readLines } from '../support/data.js';
import { check, runsOf, soup } from '../support/property.js';
import { wildcardPatterns } from './generators.js';
import { NAMES } from './wpt.js';

// Law 1 is also tested against Node 26, in spec/runtimes.
describe('law 1: a piece of a component is what the URL parser makes of it', () => {
  const parsed = (value, stateOverride, start) => {
    const url = { ...basicURLParse('https://dummy.invalid/'), ...start };
    return basicURLParse(value, { url, stateOverride }) && url;
  };
  const pathOf = (value) => serializePath(parsed(value, 'path start', { path: [] }));
  const STANDARD = {
    hostname: (value) => {
      const url = parsed(value, 'hostname');
      return url && serializeHost(url.host);
    },
    port: (value) => parsed(value, 'port')?.port.toString(),
    pathname: (value) => (value[0] === '/' ? pathOf(value) : pathOf(`/-${value}`).slice(2)),
    'opaque pathname': (value) => parsed(value, 'opaque path', { path: '' }).path,
    search: (value) => parsed(value, 'query', { query: '' }).query,
    hash: (value) => parsed(value, 'fragment', { fragment: '' }).fragment,
  };
  const text = soup([..."aB/\\.:?# \t'^`1[]@", '..', '%2e', '%41', '[::1]', '0x'], 5);

  test.each(Object.keys(STANDARD))('%s', (kind) => {
    const name = kind.replace('opaque ', '');
    const protocol = kind === name ? '' : 'a';
    const delimiter = { search: '?', hash: '#' }[name] ?? '';
    const anything = new IRIPattern();
    check(
      fc.property(text.filter(Boolean), (value) => {
        const found = anything.exec({ protocol, [name]: delimiter + value });
        expect(found?.[name].input).toBe(STANDARD[kind](value) ?? undefined);
      }),
      1000,
    );
  });
});

describe('law 2: every spelling alike', () => {
  const inLowerCase = (text) => text.replace(/%[89A-F][\dA-F]/gi, (escape) => escape.toLowerCase());
  const spellingsOf = (iri) => [iri.href, iri.uriHref, inLowerCase(iri.uriHref)];
  const withGroups = new IRIPattern({ hostname: ':first{.*}?', pathname: '{/:head}?*' });

  function expectAlike(iri) {
    const inputs = [...spellingsOf(iri), iri, IRI.fromURI(iri)];
    const results = inputs.map((input) => ({ ...withGroups.exec(input), inputs: [] }));
    expect(results[0].pathname).toBeDefined();
    for (const result of results) expect(result).toEqual(results[0]);

    const patterns = spellingsOf(iri).map((href) => {
      const spelled = new IRI(href);
      const fixed = (name) => escapePatternString(spelled[name]);
      const init = Object.fromEntries(NAMES.map((name) => [name, fixed(name)]));
      // Their delimiters have been escaped with the rest.
      const search = init.search.slice('\\?'.length);
      return new IRIPattern({ ...init, protocol: spelled.protocol, search });
    });
    for (const pattern of patterns) {
      expect(NAMES.map((name) => pattern[name])).toEqual(NAMES.map((name) => patterns[0][name]));
      expect(inputs.filter((input) => !pattern.test(input))).toEqual([]);
    }
  }

  test('on generated text', () => {
    const text = soup(
      [...'ae/é東🚲\u0301\u200D\u202E\u3000\u1100\u1161\u212B', '%E9', '%C3', '%2F'],
      5,
    );
    const host = fc.constantFrom('a.example', '例え.jp', 'BÜCHER.example', '🚲.東京');
    check(
      fc.property(host, text, text, (name, a, b) => {
        expectAlike(new IRI(`https://é:${b.replaceAll('/', '')}@${name}/${a}?${b}#${a}`));
      }),
      300,
    );
  });

  describeWithLists('on real addresses', () => {
    test.each(['iris.txt', 'escaped-uris.txt'])('%s', (file) => {
      const iris = readLines(file)
        .map((line) => IRI.parse(line))
        .filter((iri) => iri?.protocol.startsWith('http'));
      // Every line in a full run, and else one in a hundred.
      const stride = Math.ceil(iris.length / runsOf(iris.length)) ** 2;
      expect(iris.length).toBeGreaterThan(300);
      iris.filter((_, index) => index % stride === 0).forEach(expectAlike);
    });

    test('idn-hosts.txt, after a group', () => {
      const hosts = readLines('idn-hosts.txt');
      for (const host of hosts.slice(-runsOf(hosts.length))) {
        const iri = new IRI(`https://東京.${host}/`);
        for (const spelled of [host, domainToASCII(host)]) {
          const pattern = new IRIPattern({ hostname: `:city.${spelled}` });
          for (const input of spellingsOf(iri))
            expect(pattern.exec(input).hostname.groups).toEqual({ city: '東京' });
        }
      }
    });
  });
});

test('law 3: decodeComponent of a group is the text that was meant', () => {
  const pattern = new IRIPattern({ pathname: '/a/:x/b' });
  const text = soup([...'a/%?# é東🚲\u0301\u202E', '%2F', '%C3%A9', 'C3']).filter(Boolean);
  check(
    fc.property(text, fc.constantFrom(encodeURIComponent, encodeComponent), (meant, encode) => {
      const { x } = pattern.exec(`https://a.example/a/${encode(meant)}/b`).pathname.groups;
      expect(decodeComponent(x)).toBe(meant);
    }),
  );
});

test('law 3: no group ends inside a character', () => {
  const pattern = new IRIPattern({ pathname: '/:a:b(.{2})(.*)' });
  const characters = fc.array(fc.constantFrom(...'a0é🚲\u00A0\u2028\u3000\u{E0001}'), {
    minLength: 3,
  });
  check(
    fc.property(characters, ([a, b, c, ...rest]) => {
      const { groups } = pattern.exec(`https://a.example/${a}${b}${c}${rest.join('')}`).pathname;
      expect([groups.a, groups.b, groups[0]].map(decodeComponent)).toEqual([
        a,
        b + c,
        rest.join(''),
      ]);
    }),
    300,
  );
});

test('law 4: both matchers and the index take the same letters alike, and none for ASCII', () => {
  const { fromCodePoint } = String;
  const all = Array.from({ length: 0x1f000 }, (_, code) => fromCodePoint(code));
  const letters = all.join(' ').match(/\p{Changes_When_Casemapped}/gu);
  const listed = letters.join('');
  const folds = [...foldInPlace(listed)];
  const byFold = new Map(folds.map((fold) => [fold, []]));
  letters.forEach((letter, index) => byFold.get(folds[index]).push(letter));
  const wrong = letters.filter((letter, index) => {
    const alike = byFold.get(folds[index]);
    const exec = caselessExec(`^${letter}$`, 'ui');
    const byEngine = listed.match(new RegExp(letter, 'giu')).filter((other) => exec(other));
    return (
      `${alike}` !== `${byEngine}` ||
      alike.some((other) => caselessKey(other) !== caselessKey(letter)) ||
      alike.some((other) => other < '\x80' !== letter < '\x80' || other.length !== letter.length)
    );
  });
  expect(letters.length).toBeGreaterThan(2800);
  expect(wrong).toEqual([]);
});

test("the linear matcher gives the groups of the Standard's regular expression", () => {
  const texts = fc.array(soup(['a', 'a', 'A', 'b', '/', '/', '🚲'], 7), { minLength: 10 });
  // Fixed text in front moves the rest across the edge of a word of marks.
  const lead = fc.constantFrom(0, 25, 28, 30, 31, 32, 61).map((length) => '-'.repeat(length));
  const patterns = wildcardPatterns(['a', 'aa', 'ab', 'aba', '/', 'a/', '🚲', '\t'], 4);
  const kinds = fc.constantFrom(DEFAULT_OPTIONS, PATHNAME_OPTIONS);
  let matches = 0;
  check(
    fc.property(
      lead,
      patterns,
      kinds,
      fc.boolean(),
      texts,
      (start, rest, kind, ignoreCase, ends) => {
        const [pattern, ...inputs] = [rest, ...ends].map((text) => start + text);
        const options = { ...kind, ignoreCase };
        const { parts } = new CompiledComponent('pathname', pattern, canonicalizePathname, options);
        const regexp = new RegExp(generateRegExpSource(parts, options), ignoreCase ? 'ui' : 'u');
        const expected = inputs.map((input) => regexp.exec(input)?.slice() ?? null);
        const actual = inputs.map((input) => matchInLinearTime(parts, options, input));
        expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
        matches += expected.filter((groups) => groups?.length > 1).length;
      },
    ),
    4000,
  );
  expect(matches).toBeGreaterThan(runsOf(4000) / 2);
});

test.each([1, 2, 3, 31, 32, 33, 70])(
  'the linear matcher repeats text of %i units over a long run',
  (length) => {
    const piece = 'b'.padEnd(length, 'a');
    const pattern = `/{${piece}}+:rest/:last+`;
    const { parts } = new CompiledComponent(
      'pathname',
      pattern,
      canonicalizePathname,
      PATHNAME_OPTIONS,
    );
    const last = `${piece}/`.repeat(50) + piece;
    const groupsOf = (text) => matchInLinearTime(parts, PATHNAME_OPTIONS, text)?.slice(1);
    expect(groupsOf(`/${piece.repeat(100)}/${last}`)).toEqual([piece, last]);
    expect(groupsOf(`/${piece.repeat(100)}/${last}//${last}`)).toBeUndefined();
  },
);
