// The source files under the paths that the user named.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, normalize, posix, relative } from 'node:path';
import { convertPathToPattern, globbySync } from './libraries.mjs';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const COMPONENT = /\.(vue|svelte|astro)$/;
const NOT_WRITTEN_BY_HAND = ['**/node_modules', '**/*.d.{ts,cts,mts}', '**/*.min.{js,cjs,mjs}'];

/** @param {string} file */
export function isTypeScript(file) {
  return /\.[cm]?tsx?$/.test(file);
}

/**
 * The files to migrate, the components, whose scripts cannot be read, and the folders that cannot.
 * @param {string[]} paths
 */
export function findFiles(paths) {
  /** @type {Map<string, unknown>} */
  const unreadable = new Map();
  /** @type {Map<string, string>} Each file by its real path, so that it is done once. */
  const found = new Map();
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`There is no ${path}.`);
    const real = realpathSync(path);
    if (stats.isDirectory()) {
      const files = filesIn(real, (folder, error) => unreadable.set(join(path, folder), error));
      for (const file of files) found.set(join(real, file), join(path, file));
    } else if (SOURCE.test(path) || COMPONENT.test(path)) found.set(real, normalize(path));
    else throw new Error(`${path} is neither JavaScript nor TypeScript.`);
  }
  const files = [...found.values()].sort();
  return {
    sources: files.filter((file) => SOURCE.test(file)),
    components: files.filter((file) => COMPONENT.test(file)),
    unreadable,
  };
}

/**
 * @param {string} cwd
 * @param {(folder: string, error: unknown) => void} onUnreadable
 */
function filesIn(cwd, onUnreadable) {
  /** @type {(folder: string, options?: any) => any[]} */
  const readFolder = (folder, options) => {
    try {
      return readdirSync(folder, options);
    } catch (error) {
      onUnreadable(relative(cwd, folder), error);
      return [];
    }
  };
  const ignored = ignoredByGit(cwd);
  if (ignored?.includes('./')) return [];
  return globbySync('**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx,vue,svelte,astro}', {
    cwd,
    // Only git knows what is tracked, which rules reach a submodule, and whether case matters.
    gitignore: !ignored,
    ignore: [
      ...NOT_WRITTEN_BY_HAND,
      ...(ignored ?? []).map((path) => `./${convertPathToPattern(path)}`),
    ],
    // They can lead out of the folder.
    followSymbolicLinks: false,
    fs: { readdirSync: readFolder },
  });
}

/**
 * @param {string} cwd
 * @returns {string[] | undefined} Undefined outside a repository, or without git.
 */
function ignoredByGit(cwd) {
  /** @param {string[]} flags */
  const list = (...flags) => {
    const args = ['ls-files', '-z', '--others', '--exclude-standard', ...flags];
    const { status, stdout } = spawnSync('git', args, { cwd, maxBuffer: Infinity });
    return status === 0 ? String(stdout).split('\0').filter(Boolean) : undefined;
  };
  const repositories = list('--cached')?.filter((path) => existsSync(join(cwd, path, '.git')));
  const inner = repositories?.flatMap((folder) =>
    (ignoredByGit(join(cwd, folder)) ?? ['./']).map((path) => posix.join(folder, path)),
  );
  return list('--ignored', '--directory')?.concat(inner ?? []);
}
