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
  // Only git knows what is tracked, which rules reach a submodule, and whether case matters.
  const listed = listedByGit(cwd);
  const ignoredFolders = (gitFiles(cwd, '--ignored', '--directory') ?? [])
    .filter((path) => path.endsWith('/'))
    .map((path) => `./${convertPathToPattern(path)}`);
  const files = globbySync('**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx,vue,svelte,astro}', {
    cwd,
    gitignore: !listed,
    ignore: [...NOT_WRITTEN_BY_HAND, ...ignoredFolders],
    // They can lead out of the folder.
    followSymbolicLinks: false,
    fs: { readdirSync: readFolder },
  });
  // On macOS, git composes the accents in a name.
  const names = new Set(listed?.map((file) => file.normalize()));
  return listed ? files.filter((file) => names.has(file.normalize())) : files;
}

/**
 * The files that are tracked or not ignored, with those of each repository inside.
 * @param {string} cwd
 * @returns {string[] | undefined}
 */
function listedByGit(cwd) {
  return gitFiles(cwd, '--cached')?.flatMap((path) => {
    const isRepository = path !== './' && existsSync(join(cwd, path, '.git'));
    const inner = isRepository && listedByGit(join(cwd, path));
    return inner ? inner.map((file) => posix.join(path, file)) : path;
  });
}

/**
 * Undefined outside a repository, or without git.
 * @param {string} cwd
 * @param {string[]} flags
 */
function gitFiles(cwd, ...flags) {
  const args = ['ls-files', '-z', '--others', '--exclude-standard', ...flags];
  const { status, stdout } = spawnSync('git', args, { cwd, maxBuffer: Infinity });
  return status === 0 ? String(stdout).split('\0').filter(Boolean) : undefined;
}
