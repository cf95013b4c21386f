// From a requested path to an entry (draft §4.6). A request only ever picks among the entries
// that a folder lists, and is never joined to a path, so no spelling of `..` leads anywhere.

import { NameIndex } from 'iri-url/names';
import { readEntries } from './folder.mjs';

/** @import { NameIndexOptions } from 'iri-url/names' */
/** @import { Entry } from './folder.mjs' */

/**
 * @typedef {{ status: 'found', address: string, path: Buffer, isFolder: boolean }
 *   | { status: 'ambiguous', choices: { entry: Entry, address: string }[] }
 *   | { status: 'missing' }} Place
 */

/**
 * @param {Buffer} root
 * @param {string} requestedPath In ASCII.
 * @param {NameIndexOptions} rules
 * @returns {Promise<Place>}
 */
export async function locate(root, requestedPath, rules) {
  const segments = requestedPath.split('/').filter(Boolean);
  let here = { address: '/', path: root, isFolder: true };

  for (const [depth, segment] of segments.entries()) {
    const matches = here.isFolder ? match(await readEntries(root, here.path), segment, rules) : [];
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

/**
 * @param {Entry[]} entries
 * @param {string} segment
 * @param {NameIndexOptions} rules
 * @returns {Entry[]}
 */
function match(entries, segment, rules) {
  // The very bytes come first. That needs no index, and reaches a name that is not UTF-8.
  const bytes = Buffer.from(
    segment.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );
  const exact = entries.find((entry) => entry.bytes.equals(bytes));
  if (exact) return [exact];

  /** @type {NameIndex<Entry>} */
  const index = new NameIndex(rules);
  for (const entry of entries) if (entry.name !== undefined) index.add(entry.name, entry);

  const result = index.lookup(segment);
  if (result.status === 'found') return [result.value];
  /** @type {Set<string | undefined>} */
  const candidates = new Set(result.status === 'ambiguous' ? result.candidates : []);
  return entries.filter((entry) => candidates.has(entry.name));
}
