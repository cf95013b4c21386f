// Empty projects with the package installed, as a user would have it.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const ENTRY_POINTS = Object.keys(MANIFEST.exports)
  .filter((path) => path !== './package.json')
  .map((path) => `iri-url${path.slice(1)}`);

/** Runs a program and gives its output. Throws, with all that it printed, if it fails. */
export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

export function temporaryFolder() {
  return mkdtempSync(join(tmpdir(), 'iri-url-'));
}

/** Packs the present build into `folder`, and gives the tarball's path. */
export function pack(folder) {
  // From a copy without `prepare`, which would rebuild dist/ under the tests that are using it.
  const copy = join(folder, 'package');
  const { scripts, ...manifest } = MANIFEST;
  for (const name of [
    'bin',
    'dist',
    'types',
    'docs',
    'README.md',
    'CHANGELOG.md',
    'LICENSE',
    'NOTICE',
  ]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  writeFileSync(
    join(copy, 'package.json'),
    JSON.stringify({ ...manifest, scripts: { ...scripts, prepare: undefined } }),
  );
  return join(folder, run('npm', ['pack', '--silent', copy], { cwd: folder }).trim());
}

/** Makes `folder` a project that depends on `source`: a tarball or a git URL. */
export function install(folder, source) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], { cwd: folder });
}
