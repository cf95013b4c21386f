import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, temporaryFolder } from '../support/project.js';

const BUNDLE = join(ROOT, 'dist/encodings.cjs');

test('the CommonJS bundle loads in a jest with no configuration', () => {
  const folder = temporaryFolder();
  try {
    writeFileSync(join(folder, 'package.json'), '{}');
    writeFileSync(
      join(folder, 'use.test.js'),
      `const { fromBytes } = require(${JSON.stringify(BUNDLE)});
      test('use', () => expect(fromBytes(Buffer.from([0x93, 0xfa]), 'sjis')).toBe('日'));`,
    );
    const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
    const report = run(process.execPath, [jest, '--json'], { cwd: folder });
    expect(JSON.parse(report).numPassedTests).toBe(1);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('it carries the licence of what it includes', () => {
  const licence = readFileSync(join(ROOT, 'node_modules/@exodus/bytes/LICENSE'), 'utf8');
  expect(readFileSync(BUNDLE, 'utf8').includes(licence)).toBe(true);
});

test('iri-url/names loads no tables', () => {
  const script = "require('iri-url/names'); JSON.stringify(Object.keys(require.cache))";
  const loaded = JSON.parse(run(process.execPath, ['-p', script], { cwd: ROOT }));
  expect(loaded).toEqual([join(ROOT, 'dist/names.cjs')]);
  expect(readFileSync(loaded[0], 'utf8').includes('@exodus')).toBe(false);
});
