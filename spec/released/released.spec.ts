// What was written against an earlier release, or by it, keeps working.

import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IRI } from '../../lib/index.js';
import { codeBlocksOf, withAssertions } from '../support/examples.js';
import { ROOT, run, temporaryFolder } from '../support/project.js';

const read = (name) => readFileSync(join(__dirname, '0.1.0', name), 'utf8');
const EXAMPLES = codeBlocksOf(read('examples.md'));

/** Each is in CHANGELOG.md. */
const CORRECTED = [
  [
    '"https://例え.jp/wiki/Dürst?from=東京"}',
    '"https://xn--r8jz45g.jp/wiki/D%C3%BCrst?from=%E6%9D%B1%E4%BA%AC"}',
  ],
  ["// '?%C6%FC%A1%A1%CB%DC'", "// '?日%A1%A1本'"],
  ["// '?Æü¡¡ËÜ'", "// '?日%A1%A1本'"],
  [
    "areConfusable('admin', 'ａｄｍｉｎ'); // false",
    "areConfusable('admin', 'ａｄｍｉｎ'); // true",
  ],
  ["areConfusable('apple', 'аррӏе'); // false", "areConfusable('apple', 'аррӏе'); // true"],
];

/** These read a result before its `status`, which did not compile in 0.1.0 either. */
const UNNARROWED = /(?<=\.lookup\(.*\))\.(name|via|value\.id)\b/g;

test('each corrected result is in an example', () => {
  expect(CORRECTED.filter(([before]) => !EXAMPLES.join('').includes(before))).toEqual([]);
});

test.each(EXAMPLES.map((code, index) => [index + 1, code]))(
  'example %i of 0.1.0 runs',
  (_, code) => {
    const corrected = CORRECTED.reduce((text, [before, now]) => text.replace(before, now), code);
    const input = `import assert from 'node:assert';\n${withAssertions(corrected)}`;
    expect(() =>
      run(process.execPath, ['--input-type=module'], { input, cwd: ROOT }),
    ).not.toThrow();
  },
);

test('the examples of 0.1.0 compile', () => {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/iri-url'));
  const files = EXAMPLES.map((code, index) => {
    writeFileSync(join(cwd, `${index}.mts`), code.replace(UNNARROWED, '.status.toString()'));
    return `${index}.mts`;
  });
  // They are JavaScript, and so are not held to `strict`.
  const flags = '--noEmit --strict false --skipLibCheck --module nodenext --types node --typeRoots';
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  try {
    expect(
      run(tsc, [...flags.split(' '), join(ROOT, 'node_modules/@types'), ...files], { cwd }),
    ).toBe('');
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

test('each href and uriHref that 0.1.0 wrote parses back', () => {
  const written = read('hrefs.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(written).toHaveLength(200);
  for (const [href, uriHref] of written) {
    expect([new IRI(href).href, new IRI(href).uriHref, new IRI(uriHref).href]).toEqual([
      href,
      uriHref,
      uriHref,
    ]);
  }
});
