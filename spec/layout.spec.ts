// What eslint cannot see, as it reads one file at a time.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './support/project.js';

const LIB = join(ROOT, 'lib');
const SOURCES = new Map(
  readdirSync(LIB, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [path, readFileSync(join(LIB, path), 'utf8')]),
);

const FUNCTION = /^(?:export )?(?:(?:async )?function\*? (\w+)|const (\w+)(?:: \w+)? = \()/gm;

function importsOf(path) {
  const imports = SOURCES.get(path).matchAll(/\bfrom '(\.[^']*)\.js'/g);
  return Array.from(imports, ([, target]) => join(dirname(path), `${target}.ts`));
}

function reachedFrom(path) {
  const reached = new Set(importsOf(path));
  for (const next of reached) importsOf(next).forEach((target) => reached.add(target));
  return reached;
}

test('no name stands for two functions', () => {
  const files = {};
  for (const [path, source] of SOURCES) {
    for (const [, declared, assigned] of source.matchAll(FUNCTION)) {
      (files[declared ?? assigned] ??= new Set()).add(path);
    }
  }
  expect(files.parseURL.size).toBe(1);
  expect(Object.entries(files).filter(([, paths]) => paths.size > 1)).toEqual([]);
});

test('no file imports itself through others', () => {
  expect(reachedFrom('index.ts')).toContain('url/parser/path.ts');
  expect([...SOURCES.keys()].filter((path) => reachedFrom(path).has(path))).toEqual([]);
});
