import fc from 'fast-check';
import { URL as StandardURL } from 'whatwg-url';
import { IRI, toURI } from '../../lib/index.js';
import { parse, relativize, resolve } from '../../lib/reference/index.js';
import { pinned } from '../../lib/mapping/pinning.js';
import { removeDotSegments } from '../../lib/reference/dot-segments.js';
import { describeWithLists, readLines } from '../support/data.js';
import { check, soup } from '../support/property.js';
import { anyReference, path, small } from './generators.js';

// The examples of RFC 3986 §5.4, as a reference and its result. `~` is short for `http://a`.
const RFC_EXAMPLES = `
  g:h g:h | g ~/b/c/g | ./g ~/b/c/g | g/ ~/b/c/g/ | /g ~/g | //g http://g | ?y ~/b/c/d;p?y
  g?y ~/b/c/g?y | #s ~/b/c/d;p?q#s | g#s ~/b/c/g#s | g?y#s ~/b/c/g?y#s | ;x ~/b/c/;x
  g;x ~/b/c/g;x | g;x?y#s ~/b/c/g;x?y#s | . ~/b/c/ | ./ ~/b/c/ | .. ~/b/ | ../ ~/b/ | ../g ~/b/g
  ../.. ~/ | ../../ ~/ | ../../g ~/g | ../../../g ~/g | ../../../../g ~/g | /./g ~/g | /../g ~/g
  g. ~/b/c/g. | .g ~/b/c/.g | g.. ~/b/c/g.. | ..g ~/b/c/..g | ./../g ~/b/g | ./g/. ~/b/c/g/
  g/./h ~/b/c/g/h | g/../h ~/b/c/h | g;x=1/./y ~/b/c/g;x=1/y | g;x=1/../y ~/b/c/y
  g?y/./x ~/b/c/g?y/./x | g?y/../x ~/b/c/g?y/../x | g#s/./x ~/b/c/g#s/./x
  g#s/../x ~/b/c/g#s/../x | http:g http:g`
  .trim()
  .split(/\s*[|\n]\s*/)
  .map((example) => example.replace('~', 'http://a').split(' '));

test.each([...RFC_EXAMPLES, ['', 'http://a/b/c/d;p?q']])(
  'RFC 3986: %j is %s',
  (reference, result) => {
    expect(resolve(reference, 'http://a/b/c/d;p?q')).toBe(result);
  },
);

describeWithLists('the RDF tests', () => {
  test('every row of rdf-resolution.tsv', () => {
    const rows = readLines('rdf-resolution.tsv').map((line) => line.split('\t'));
    expect(rows.map(([base, reference]) => resolve(reference, base))).toEqual(
      rows.map((row) => row[2]),
    );
    expect(rows).toHaveLength(136);
  });
});

test.each([
  ['../c', '/a/b/', '/a/c'],
  ['../../c', 'a/b', '../c'],
  ['c', '..', '../c'],
  ['..', 'a/b', './'],
  ['../x:y', 'a/b', './x:y'],
  ['..//h', 'a/b', './/h'],
  ['..//h', 's:/a/b', 's:/.//h'],
  ['é/%2e%2E/%7e', 'HTTP://A:80', 'HTTP://A:80/é/%2e%2E/%7e'],
  ['é', new IRI('https://例え.jp/a'), 'https://例え.jp/é'],
])('resolve(%j, %s) is %s', (reference, base, result) => {
  expect(resolve(reference, base)).toBe(result);
});

test('dot segments go as in the steps of RFC 3986 §5.2.4', () => {
  const stepByStep = (input, output = '') => {
    if (input === '') return output;
    if (/^\.\.?(\/|$)/.test(input)) return stepByStep(input.replace(/^\.\.?\/?/, ''), output);
    if (/^\/\.(\/|$)/.test(input)) return stepByStep(input.replace(/^\/\.\/?/, '/'), output);
    if (/^\/\.\.(\/|$)/.test(input))
      return stepByStep(input.replace(/^\/\.\.\/?/, '/'), output.replace(/\/?[^/]*$/, ''));
    const [segment] = /^\/?[^/]*/.exec(input);
    return stepByStep(input.slice(segment.length), output + segment);
  };
  check(fc.property(path, (text) => removeDotSegments(text) === stepByStep(text)));
});

test('resolving and mapping commute, but for what a browser reads otherwise in an authority', () => {
  const map = (text) => toURI(text, { idna: false });
  check(
    fc.property(anyReference, anyReference, (reference, base) => {
      const resolved = resolve(reference, base);
      fc.pre([reference, base, resolved].every((text) => pinned(text) === text));
      expect(map(resolved)).toBe(resolve(map(reference), map(base)));
    }),
  );
});

test('a base with no scheme can be resolved first or last', () => {
  const relative = path.filter(
    (text) => !parse(text).scheme && !text.startsWith('//') && !/(^|\/)\.$/.test(text),
  );
  check(
    fc.property(relative, relative, (reference, base) => {
      const root = 's://h/1/2/3/4/5/6/7/8/9';
      expect(resolve(resolve(reference, base), root)).toBe(resolve(reference, resolve(base, root)));
    }),
  );
});

test.each([
  ['https://a.example/b/i.html', 'https://a.example/a/i.html', '../b/i.html'],
  ['s://h/a/é', 's://h/a/b?q', 'é'],
  ['s://h/a/', 's://h/a/b', './'],
  ['s://h/a', 's://h/a/', '../a'],
  ['s://h/a/x:y', 's://h/a/b', './x:y'],
  ['s://h/a//b', 's://h/a/b', './/b'],
  ['s://h/a?q#f', 's://h/a?q#g', '#f'],
  ['s://h/a?r', 's://h/a?q', '?r'],
  ['s://h/a', 's://h/a?q', 'a'],
  ['s://h/a', 's://h/a', ''],
  ['s://h/a', 's://h', 'a'],
  ['s://h', 's://h/a', '//h'],
  ['s://h/x', 's://h/1/2/3/4/', '/x'],
  ['s://i/a', 's://h/a', '//i/a'],
  ['t://h/a', 's://h/a', 't://h/a'],
  ['s://h/a/../b', 's://h/', 's://h/a/../b'],
  ['/a/c', '/a/b', 'c'],
  ['index.html', 'docs/guide.html', '../index.html'],
  ['s://h/d/\\\\evil.example', 's://h/d/e', '/d/\\\\evil.example'],
  ['s://h/d/ //evil.example', 's://h/d/e', '/d/ //evil.example'],
  ['s://h/\\evil.example', 's://h/e', '//h/\\evil.example'],
  ['a/ b', 'a/c', './ b'],
  ['a/\\b', 'a/c', './\\b'],
  ['file:///a/c|/x', 'file:///a/c', './c|/x'],
  ['https://h/a/c|/x', 'https://h/a/c', 'c|/x'],
  ['file:///C:/a/x', 'file:///C:/b/y', '../a/x'],
  ['file:///D:/x', 'file:///C:/y', '/D:/x'],
  ['file:///x', 'file:///C:/y', '///x'],
  ['urn:a/b', 'urn:a/c', 'urn:a/b'],
  ['urn:a#b', 'urn:a', '#b'],
  ['https://h/a/x', 'https://h/a/..', '//h/a/x'],
  ['https://h/x', 'https://h/a\\b', '//h/x'],
  ['/d/x', '/d/a\\b', '/d/x'],
  ['//h/d/x', '//h/d/%2e%2e/b', '//h/d/x'],
  ['/d/x', '/d/a/..', 'x'],
  ['s:/\t/h', 's:/a/b', 's:/\t/h'],
])('relativize(%s, %s) is %j', (target, base, reference) => {
  expect(relativize(target, base)).toBe(reference);
});

test('what relativize gives resolves back to the target', () => {
  const withScheme = fc
    .oneof({ weight: 3, arbitrary: small }, anyReference)
    .filter((text) => parse(text).scheme !== undefined);
  const withoutDots = withScheme.filter((text) => !/(^|\/)\.\.?(\/|$)/.test(parse(text).path));
  check(
    fc.property(withoutDots, withScheme, (target, base) => {
      const reference = relativize(target, base);
      expect(resolve(reference, base)).toBe(target);
      expect(reference.length).toBeLessThanOrEqual(target.length);
    }),
  );
});

describe('with what browsers read in their own way', () => {
  const PIECES = [...'///ab \\\t?#', 'c|', 'C:', 'c|/', 'C:/', '.', '..', '%2e'];
  const pairsAfter = (...roots) =>
    fc
      .tuple(fc.constantFrom(...roots), soup(PIECES, 3), soup(PIECES, 4), soup(PIECES, 4))
      .map(([root, shared, a, b]) => [root + shared + a, root + shared + b]);

  test('a target with no dot segment is reached, with no scheme too', () => {
    check(
      fc.property(pairsAfter('', 'a/', '/', '//h/', 's:', 'file:///'), ([reference, base]) => {
        const target = resolve(reference, base);
        fc.pre(!/(^|\/)\.\.?(\/|$)/.test(parse(target).path));
        expect(resolve(relativize(target, base), base)).toBe(target);
      }),
      10_000,
    );
  });

  test('the class and the Standard reach the target too', () => {
    const roots = ['file:///', 'file://', 'file:', 'https://h/', 'https:', 's://h/', 's:/', 's:'];
    check(
      fc.property(pairsAfter(...roots), ([target, base]) => {
        // What the target means against the base, which is not always what it means alone.
        const expected = StandardURL.parse(target, base)?.href;
        fc.pre(expected !== undefined && expected === StandardURL.parse(target)?.href);
        // The two remove the dot segments of `s:./a` differently, and no reference suits both.
        fc.pre(resolve(target, base) === target);
        const reference = relativize(target, base);
        expect(StandardURL.parse(reference, base)?.href).toBe(expected);
        expect(new IRI(reference, base).uriHref).toBe(expected);
      }),
      10_000,
    );
  });

  test('in a web page, so they do from a base that has a root and no scheme', () => {
    const page = 'https://page/1/2';
    check(
      fc.property(pairsAfter('/d/', '//h/'), ([target, base]) => {
        const expected = new StandardURL(target, page).href;
        const absoluteBase = new StandardURL(base, page).href;
        fc.pre(resolve(target, base) === target);
        const reference = relativize(target, base);
        expect(new StandardURL(reference, absoluteBase).href).toBe(expected);
        expect(new IRI(reference, absoluteBase).uriHref).toBe(expected);
      }),
    );
  });
});
