// From a requested path to an entry (draft §4.6). A request only ever picks among the entries
// that a folder lists, and is never joined to a path, so no spelling of `..` leads anywhere.

import { readEntries } from './folder.mjs';
import { createMatcher } from './match.mjs';

/** @import { Entry } from './folder.mjs' */
/** @import { IndexCache, Matcher } from './match.mjs' */

/**
 * @typedef {{ status: 'found', address: string, path: Buffer, isFolder: boolean }
 *   | { status: 'ambiguous', choices: { entry: Entry, address: string }[] }
 *   | { status: 'missing' }} Place
 */

/**
 * @param {Buffer} root
 * @param {string} requestedPath In ASCII.
 * @param {IndexCache} indexFor
 * @returns {Promise<Place>}
 */
export async function locate(root, requestedPath, indexFor) {
  const segments = requestedPath.split('/').filter(Boolean);
  let here = { address: '/', path: root, isFolder: true };
  /** @type {Map<string, Matcher>} Links can lead a request through one folder many times. */
  const matchers = new Map();

  for (const [depth, segment] of segments.entries()) {
    if (!here.isFolder) return { status: 'missing' };
    const key = here.path.toString('latin1');
    const match = matchers.get(key) ?? createMatcher(await readEntries(root, here.path), indexFor);
    matchers.set(key, match);

    const matches = match(segment);
    const [entry] = matches;
    if (!entry) return { status: 'missing' };
    if (matches.length > 1) {
      const rest = segments.slice(depth + 1).join('/');
      const choices = matches.map((entry) => ({
        entry,
        address: here.address + linkTo(entry) + (entry.isFolder ? rest : ''),
      }));
      return { status: 'ambiguous', choices };
    }
    here = { address: here.address + linkTo(entry), path: entry.path, isFolder: entry.isFolder };
  }
  return { status: 'found', ...here };
}

/**
 * The reference to an entry from its own folder.
 * @param {Entry} entry
 */
export function linkTo({ segment, isFolder }) {
  return isFolder ? `${segment}/` : segment;
}
