// What a folder offers. Paths are bytes, as a file's name need not be UTF-8.

import { isUtf8 } from 'node:buffer';
import { realpath, stat } from 'node:fs/promises';
import { encodeComponent } from 'iri-url/reference';
import { escapeHighBytes } from './bytes.mjs';
import { isInside, readFolderInside, withSeparator } from './inside.mjs';

/**
 * @typedef {object} Entry
 * @property {Buffer} bytes Its name on the disk.
 * @property {string | undefined} name The same as text, if it is UTF-8.
 * @property {string} segment Its one true spelling in an IRI (draft §4.3).
 * @property {Buffer} path Where it is, with no symbolic link on the way.
 * @property {boolean} isFolder
 */

/**
 * The files and folders in `folder`, less the links that lead out of `root` or nowhere.
 * @param {Buffer} root
 * @param {Buffer} folder
 * @returns {Promise<Entry[]>}
 */
export async function readEntries(root, folder) {
  const entries = [];
  for (const dirent of await readFolderInside(root, folder)) {
    const bytes = Buffer.from(dirent.name);
    const path = Buffer.concat([withSeparator(folder), bytes]);
    const target = dirent.isSymbolicLink() ? await follow(root, path) : { path, kind: dirent };
    if (!target || !(target.kind.isFile() || target.kind.isDirectory())) continue;

    const name = isUtf8(bytes) ? bytes.toString() : undefined;
    const segment = name === undefined ? escapeBytes(bytes) : encodeComponent(name);
    entries.push({ bytes, name, segment, path: target.path, isFolder: target.kind.isDirectory() });
  }
  return entries.sort((a, b) => a.bytes.compare(b.bytes));
}

/**
 * @param {Buffer} root
 * @param {Buffer} link
 */
async function follow(root, link) {
  try {
    const path = await realpath(link, 'buffer');
    return isInside(root, path) ? { path, kind: await stat(path) } : undefined;
  } catch {
    return undefined;
  }
}

/** @param {Buffer} bytes */
function escapeBytes(bytes) {
  return escapeHighBytes(bytes.toString('latin1').replace(/[\0-\x7F]+/g, encodeComponent));
}
