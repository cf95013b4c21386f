import { buildSync } from 'esbuild';
import { bidiS1LTR, bidiS1RTL } from 'tr46/lib/regexes.js';
import { LEFT_TO_RIGHT, RIGHT_TO_LEFT } from '../../lib/text/characters/direction.js';
import { LOOK_ALIKE_TABLE } from '../../lib/text/characters/look-alike-table.js';
import { ROOT } from '../support/project.js';
import { lookAlikeTable } from './look-alike-table.cjs';

test('the table of look-alikes is what its generator writes', () => {
  expect(LOOK_ALIKE_TABLE).toEqual(lookAlikeTable());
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
  ['lint', ['look-alike-table']],
  ['fromInput', ['look-alike-table']],
  ['display', ['look-alike-table']],
  ['skeleton', ['unhomoglyph']],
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
    .map(([path]) => path);
  const tables = ['look-alike-table', 'unhomoglyph', 'bidi-js', 'unorm', '@exodus'];
  expect(tables.filter((table) => held.some((path) => path.includes(table)))).toEqual(expected);
});
