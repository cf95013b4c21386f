// From a requested path to an entry (draft §4.6). A request only ever picks among the entries
// that a folder lists, and is never joined to a path, so no spelling of `..` leads anywhere.

import { access, constants } from 'node:fs/promises';
import { readEntries } from './folder.mjs';
import { createMatcher } from './match.mjs';

/** @import { Entry } from './folder.mjs' */
/** @import { IndexCache, Matcher } from './match.mjs' */

/**
 * @typedef {object} Site
 * @property {Buffer} root The folder that is served, with no symbolic link in its path.
 * @property {IndexCache} indexFor
 * @property {Intl.Collator} collator
 */

/**
 * @typedef {object} Place
 * @property {Entry[]} trail The entries that lead to it from the root.
 * @property {string} address Its true address, as an IRI.
 * @property {Buffer} path
 * @property {boolean} isFolder
 */

/**
 * @typedef {object} Missing
 * @property {Place} folder The last that was reached.
 * @property {Entry[]} entries What that holds.
 * @property {string} segment What was sought in it.
 */

/**
 * Follows every name that each segment may mean, so that only what the whole path leads to is left.
 * @param {Site} site
 * @param {string} requestedPath In ASCII.
 * @returns {Promise<({ status: 'found' } & Place) | ({ status: 'missing' } & Missing)
 *   | { status: 'ambiguous', choices: Place[] }>}
 */
export async function locate(site, requestedPath) {
  const segments = requestedPath.split('/').filter(Boolean);
  const read = createReader(site);
  /** @type {Place} */
  let first = { trail: [], address: '/', path: site.root, isFolder: true };
  let places = [first];

  for (const [depth, segment] of segments.entries()) {
    const isLast = depth === segments.length - 1;
    /** @type {Map<string, Place>} By path, or links back to a folder would multiply the ways. */
    const reached = new Map();
    for (const folder of places) {
      for (const entry of (await read(folder)).match(segment)) {
        if ((isLast || entry.isFolder) && !reached.has(keyOf(entry)))
          reached.set(keyOf(entry), enter(folder, entry));
      }
    }
    places = reached.size > 1 ? await readable([...reached.values()]) : [...reached.values()];
    if (!places[0])
      return { status: 'missing', folder: first, entries: (await read(first)).entries, segment };
    first = places[0];
  }
  return places.length > 1
    ? { status: 'ambiguous', choices: places }
    : { status: 'found', ...first };
}

/**
 * Reads each folder once, as links can lead a request through it many times.
 * @param {Site} site
 */
function createReader({ root, indexFor }) {
  /** @type {Map<string, { entries: Entry[], match: Matcher }>} */
  const folders = new Map();
  return async (/** @type {Place} */ place) => {
    let folder = folders.get(keyOf(place));
    if (!folder) {
      const entries = await readEntries(root, place.path);
      folder = { entries, match: createMatcher(entries, indexFor) };
      folders.set(keyOf(place), folder);
    }
    return folder;
  };
}

/** @param {{ path: Buffer }} place */
function keyOf({ path }) {
  return path.toString('latin1');
}

/** @param {Place[]} places */
async function readable(places) {
  const checks = await Promise.allSettled(places.map(({ path }) => access(path, constants.R_OK)));
  return places.filter((_, index) => checks[index]?.status === 'fulfilled');
}

/**
 * @param {Place} folder
 * @param {Entry} entry
 * @returns {Place}
 */
function enter({ trail, address }, entry) {
  const { path, isFolder } = entry;
  return { trail: [...trail, entry], address: address + linkTo(entry), path, isFolder };
}

/**
 * The reference to an entry from its own folder.
 * @param {Entry} entry
 */
export function linkTo({ segment, isFolder }) {
  return isFolder ? `${segment}/` : segment;
}
