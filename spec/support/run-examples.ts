// Runs and compiles examples against the build, as files of a project that has it installed.

import { transformSync } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withAssertions } from './examples.js';
import { ROOT, run } from './project.js';

/** Within the repository, `iri-url` and the development packages resolve by name. */
export function scratchFolder() {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  return mkdtempSync(join(ROOT, '.cache/examples-'));
}

function withFiles(files, action) {
  const cwd = scratchFolder();
  try {
    for (const [name, code] of files) writeFileSync(join(cwd, name), code);
    return action(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const withoutTypes = (code) => transformSync(code, { loader: 'tsx', target: 'node20' }).code;

/** Runs the examples in one process, each as a module. Gives the error of each, or null. */
export function runExamples(examples) {
  const files = examples.map((code, index) => [
    `${index}.mjs`,
    withoutTypes(`import assert from 'node:assert';\n${withAssertions(code)}`),
  ]);
  const main = `const errors = [];
    for (let index = 0; index < ${examples.length}; index++) {
      errors.push(await import(\`./\${index}.mjs\`).then(() => null, (error) => error.stack));
    }
    console.log('\\n' + JSON.stringify(errors));`;
  const output = withFiles([...files, ['main.mjs', main]], (cwd) =>
    run(process.execPath, ['main.mjs'], { cwd }),
  );
  return JSON.parse(output.trim().split('\n').at(-1));
}

/** Throws with the errors of `tsc`, if it has any. `files` are pairs of a name and its code. */
export function compile(files, { strict }) {
  const flags = `--ignoreConfig --noEmit --strict ${strict} --skipLibCheck --allowJs --jsx react
    --module esnext --moduleResolution bundler --types node`.split(/\s+/);
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  return withFiles(files, (cwd) => run(tsc, [...flags, ...files.map(([name]) => name)], { cwd }));
}
