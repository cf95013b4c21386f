// The build's rewrites of the CommonJS bundles.

import { Linter } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { NEVER_INLINED, ONE_LINERS, tuned } from '../../scripts/tune-bundle.mjs';
import { ROOT } from '../support/project.js';

const read = (name) => readFileSync(join(ROOT, 'dist', name), 'utf8');
const POSITION = 'function position(splicer, index) {\n  return index + splicer.shift;\n}\n';

test.each([
  ['a call', 'var a = { shift: 1 };\n2 * position(a, 5 - 2)', 8],
  ['a call whose argument has an effect', 'var n = 1;\nposition({ shift: 1 }, n++) + n', 4],
  ['a string', '"a \\" position(a, b)"', 'a " position(a, b)'],
  [
    'a read',
    'function unitAt(text, index) {\n  return String.prototype.charCodeAt.call(text, index);\n}\nvar a = "ab";\nunitAt(a, 1)',
    0x62,
  ],
  ['a template', '`position(a, b)`', 'position(a, b)'],
  ['a variable that changes', 'var m = 1;\nvar n = 1;\n++m;\nn *= 3;\nm + n', 5],
])('%s keeps its meaning', (_, code, expected) => {
  expect(runInNewContext(tuned(POSITION + code))).toBe(expected);
});

test.each(ONE_LINERS)('the root bundle has no plain call of %s left', (name) => {
  const code = read('index.cjs');
  expect(code).toContain(`function ${name}(`);
  expect(code).not.toMatch(new RegExp(`[=(?] ?${name}\\(\\w+(, \\w+)*\\)`));
});

test.each(NEVER_INLINED)('%s has its ballast in the root bundle', (name) => {
  expect(read('index.cjs')).toMatch(new RegExp(`function ${name}\\(.*\\n.*Keeps V8 from inlining`));
});

test('the root bundle has its bound reads', () => {
  expect(read('index.cjs')).toContain('call.bind(String.prototype.charCodeAt)');
  expect(read('index.cjs')).toContain('call.bind(String.prototype.slice)');
});

test.each(readdirSync(join(ROOT, 'dist')).filter((name) => name.endsWith('.cjs')))(
  '%s assigns to no constant',
  (name) => {
    const config = {
      linterOptions: { noInlineConfig: true },
      rules: { 'no-const-assign': 'error' },
    };
    const problems = new Linter().verify(read(name), config);
    expect(problems.filter(({ severity }) => severity === 2)).toEqual([]);
  },
);
