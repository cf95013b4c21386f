// Makes a fresh clone ready to run: installs and builds what is missing or out of date.
// It runs before anything is installed, so it has no dependencies. Standard input and output
// belong to the command that comes after it.

import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @param {string} path */
function modified(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const hasDevTools = modified('node_modules/jest') > 0;
if (!hasDevTools || modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  run('npm ci --include=dev --no-audit --no-fund --loglevel=error');
}

const sources = readdirSync('lib', { recursive: true, encoding: 'utf8' }).map((name) =>
  join('lib', name),
);
// The build writes this last.
const built = modified('dist/migrate-libraries.cjs');
const scripts = ['build', 'build-tools', 'vendor'].map((name) => `scripts/${name}.mjs`);
const recipe = ['package.json', 'package-lock.json', 'tsconfig.json', ...scripts];
if ([...sources, ...recipe].some((path) => modified(path) > built)) {
  run('node scripts/build.mjs');
}
