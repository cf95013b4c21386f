import fc from 'fast-check';
import { scanFinal } from '../../lib/parser/fast-path.js';
import { parseFully } from '../../lib/parser/full-parser.js';
import { parse } from '../../lib/parser/parse.js';
import { recordOf } from '../../lib/parser/record.js';
import { absolute, text } from '../laws/generators.js';
import { expectSame } from '../laws/laws.js';
import { describeWithData, readLines } from '../support/data.js';
import { check } from '../support/property.js';

const isFinal = (input) => scanFinal(input) > 0;

test('the fast path takes only what the full parser would give back unchanged', () => {
  let taken = 0;
  check(
    fc.property(
      absolute,
      fc.nat(),
      fc.constantFrom(..."/.\\?#:@ %|0A'^`é\u200B\uD83D"),
      (input, at, extra) => {
        // Near misses: what the full parser writes, and the same with one character more.
        const href = parseFully(input);
        const index = typeof href === 'string' ? at % (href.length + 1) : -1;
        const texts =
          index < 0 ? [input] : [input, href, href.slice(0, index) + extra + href.slice(index)];
        for (const text of texts) {
          if (!isFinal(text)) continue;
          expectSame(parseFully(text), text, 'full parser');
          expectSame(scanFinal(text), /^[\0-\x7F]*/.exec(text)[0].length, 'ASCII start');
          taken++;
        }
      },
    ),
    10_000,
  );
  expect(taken).toBeGreaterThan(2000);
}, 3_600_000);

test('a reference that is guessed into place resolves as in the full parser', () => {
  let guessed = 0;
  const base = fc.constantFrom(
    'http://a/',
    'https://u:p@a.example:8/é/b/c?d/e#f/?',
    'https://a//b#?',
  );
  check(
    fc.property(fc.constantFrom('', '/', '../', '?', '#'), text, base, (start, rest, href) => {
      const parsed = parse(start + rest, href);
      if (parsed.asciiEnd) guessed++;
      expect(parsed.href ?? parsed).toEqual(parseFully(start + rest, recordOf(href)));
    }),
    10_000,
  );
  expect(guessed).toBeGreaterThan(2000);
}, 3_600_000);

test.each([
  'https://a.example/Dürst?q=東京#é',
  'https://a.example/😀/𠮷',
  'http://localhost:3000/.well-known/a..b',
  'ws://127.0.0.1:8080/',
  'https://user:pass@a.example/',
  `https://a.example/?${'key=value&'.repeat(10)}`,
  'postgres://user:pass@db:5432/app',
  'redis://cache',
  'file:///C:/Users/é',
  'mailto:a@b.example?subject=é',
  'data:text/plain;base64,SGk=',
])('the fast path takes %s', (input) => {
  expect(isFinal(input)).toBe(true);
});

describeWithData('real addresses', () => {
  test.each([
    ['web-urls.txt', 0.97],
    ['escaped-uris.txt', 0.97],
    ['iris.txt', 0.9],
  ])('the fast path takes most of %s', (file, share) => {
    const lines = readLines(file);
    expect(lines.filter(isFinal).length / lines.length).toBeGreaterThan(share);
  });
});
