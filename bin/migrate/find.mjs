// The source files under the paths that the user named.

import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { convertPathToPattern, globbySync } from './libraries.mjs';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const COMPONENT = /\.(vue|svelte|astro)$/;
const NOT_WRITTEN_BY_HAND = ['**/node_modules', '**/*.d.{ts,cts,mts}', '**/*.min.{js,cjs,mjs}'];

/** @param {string} file */
export function isTypeScript(file) {
  return /\.[cm]?tsx?$/.test(file);
}

/**
 * The files to migrate, and the components, whose scripts cannot be read.
 * @param {string[]} paths
 */
export function findFiles(paths) {
  const found = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`There is no ${path}.`);
    if (stats.isDirectory()) return filesIn(path).map((file) => join(path, file));
    if (SOURCE.test(path) || COMPONENT.test(path)) return [normalize(path)];
    throw new Error(`${path} is neither JavaScript nor TypeScript.`);
  });
  const files = [...new Map(found.map((file) => [realpathSync(file), file])).values()].sort();
  return {
    sources: files.filter((file) => SOURCE.test(file)),
    components: files.filter((file) => COMPONENT.test(file)),
  };
}

/** @param {string} folder */
function filesIn(folder) {
  const cwd = realpathSync(folder);
  return globbySync('**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx,vue,svelte,astro}', {
    cwd,
    gitignore: true,
    ignore: [...NOT_WRITTEN_BY_HAND, ...excludedIn(cwd)],
    // They can lead out of the folder.
    followSymbolicLinks: false,
  });
}

/**
 * Git also ignores what `.git/info/exclude` and the user's own list name.
 * @param {string} cwd
 */
function excludedIn(cwd) {
  const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { stdout } = spawnSync('git', ['ls-files', ...flags], { cwd, maxBuffer: Infinity });
  const paths = String(stdout ?? '').split('\0');
  return paths.filter(Boolean).map((path) => `./${convertPathToPattern(path)}`);
}
