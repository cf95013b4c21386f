// The source files under the paths that the user named.

import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join, normalize } from 'node:path';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const NOT_WRITTEN_BY_HAND = /\.(d\.[cm]?ts|min\.[cm]?js)$/;

/** @param {string} file */
export function isTypeScript(file) {
  return /\.[cm]?tsx?$/.test(file);
}

/** @param {string[]} paths */
export function findFiles(paths) {
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`There is no ${path}.`);
    if (stats.isDirectory()) return unlessIgnored(path, walk(path, '.'));
    if (!SOURCE.test(path)) throw new Error(`${path} is neither JavaScript nor TypeScript.`);
    return [normalize(path)];
  });
  return [...new Set(files)].sort();
}

/**
 * Links are not followed, as they can lead out of the folder.
 * @param {string} root
 * @param {string} folder
 * @returns {string[]}
 */
function walk(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return walk(root, path);
    return entry.isFile() && SOURCE.test(path) && !NOT_WRITTEN_BY_HAND.test(path) ? [path] : [];
  });
}

/**
 * Leaves out what git ignores, such as a build, unless that is all that was asked for.
 * @param {string} root
 * @param {string[]} files
 */
function unlessIgnored(root, files) {
  const { stdout } = spawnSync('git', ['check-ignore', '-z', '--stdin'], {
    cwd: root,
    input: files.join('\0'),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const ignored = new Set(stdout?.split('\0'));
  const kept = files.filter((file) => !ignored.has(file));
  return (kept.length > 0 ? kept : files).map((file) => join(root, file));
}
