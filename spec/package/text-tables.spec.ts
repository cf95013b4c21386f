import { buildSync } from 'esbuild';
import { bidiS1LTR, bidiS1RTL } from 'tr46/lib/regexes.js';
import { RIGHT_TO_LEFT } from '../../lib/text/characters/direction.js';
import { isAllowedInIdentifiers } from '../../lib/text/hosts/repertoire.js';
import { LEFT_TO_RIGHT } from '../../lib/text/lint/bidi.js';
import { skeleton } from '../../lib/text/index.js';
import { describeWithData } from '../support/data.js';
import { ROOT } from '../support/project.js';
import { readConfusables, readUnicodeFields } from '../text/unicode-data.js';

describeWithData('the packed tables', () => {
  test('allow exactly what IdentifierStatus.txt does', () => {
    const listed = new Set();
    for (const [range] of readUnicodeFields('IdentifierStatus.txt')) {
      const [first, last = first] = range.split('..').map((hex) => parseInt(hex, 16));
      for (let codePoint = first; codePoint <= last; codePoint++) listed.add(codePoint);
    }
    const wrong = [...Array(0x40000).keys()].filter(
      (code) => isAllowedInIdentifiers(String.fromCodePoint(code)) !== listed.has(code),
    );
    expect(wrong).toEqual([]);
  });

  test('give each character of confusables.txt its prototype', () => {
    const rows = Object.entries(readConfusables()).filter(
      ([from]) => from.normalize('NFD') === from && !/\p{DI}/u.test(from),
    );
    expect(rows.length).toBeGreaterThan(5000);
    expect(rows.filter(([from, to]) => skeleton(from) !== to.normalize('NFD'))).toEqual([]);
  });
});

// The first rule of IDNA's bidi check needs the same classes: L, and R with AL.
test('directions agree with the bidi classes', () => {
  const wrong = [];
  for (let codePoint = 0; codePoint < 0x20000; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (/[\p{Cn}\p{Mn}\p{Bidi_Control}]/u.test(character)) continue;
    const isLeftToRight = bidiS1LTR.test(character) && /[\p{L}\p{Mc}\p{Nd}]/u.test(character);
    if (
      RIGHT_TO_LEFT.test(character) !== bidiS1RTL.test(character) ||
      LEFT_TO_RIGHT.test(character) !== isLeftToRight
    )
      wrong.push(codePoint.toString(16));
  }
  expect(wrong).toEqual([]);
});

test.each([
  ['lint', ['look-alikes', 'identifier-status']],
  ['fromInput', ['look-alikes', 'identifier-status']],
  ['display', ['look-alikes', 'identifier-status']],
  ['skeleton', ['confusables']],
])('a bundle of only %s holds the tables %j', (name, expected) => {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${name} } from './lib/text/index.ts';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path)
    .filter((path) => /generated|node_modules/.test(path));
  const tables = ['look-alikes', 'identifier-status', 'confusables'];
  expect(held).toHaveLength(expected.length);
  expect(tables.filter((table) => held.some((path) => path.includes(table)))).toEqual(expected);
});
