// Keeps the server in its folder. Any folder on a path can be swapped for a link after the path
// was checked, so what counts is the place of what was opened.

import { constants, open, readdir, readlink, realpath, stat } from 'node:fs/promises';
import { sep } from 'node:path';

/** @import { FileHandle } from 'node:fs/promises' */

const SEPARATOR = Buffer.from(sep);

// Without O_NONBLOCK, a pipe that was swapped in would never open.
const FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** @param {Buffer} path */
export function withSeparator(path) {
  return path.at(-1) === SEPARATOR[0] ? path : Buffer.concat([path, SEPARATOR]);
}

/**
 * @param {Buffer} root
 * @param {Buffer} path With no symbolic link on the way.
 */
export function isInside(root, path) {
  const prefix = withSeparator(root);
  return withSeparator(path).subarray(0, prefix.length).equals(prefix);
}

/**
 * Opens a file. What turns out to be outside `root` fails as if it were not there.
 * @param {Buffer} root
 * @param {Buffer} path
 */
export async function openInside(root, path) {
  const handle = await open(path, FLAGS);
  try {
    await confirm(root, path, handle);
    return handle;
  } catch (error) {
    await handle.close();
    throw error;
  }
}

/**
 * Reads a folder, on the same terms.
 * @param {Buffer} root
 * @param {Buffer} path
 */
export async function readFolderInside(root, path) {
  const handle = await open(path, FLAGS);
  try {
    const confirmed = await confirm(root, path, handle);
    const dirents = await readdir(confirmed, { encoding: 'buffer', withFileTypes: true });
    // Node reads a folder only by a path, and an ordinary one may have been swapped meanwhile.
    if (confirmed === path) await confirm(root, path, handle);
    return dirents;
  } finally {
    await handle.close();
  }
}

/**
 * Throws unless what was opened is inside `root`, and gives the surest path to it.
 * @param {Buffer} root
 * @param {Buffer} path
 * @param {FileHandle} handle
 */
async function confirm(root, path, handle) {
  const descriptor = `/proc/self/fd/${handle.fd}`;
  const place = await readlink(descriptor, 'buffer').catch(() => undefined);
  if (place ? isInside(root, place) : await isFoundInside(root, path, handle))
    return place ? descriptor : path;
  throw Object.assign(new Error('What was opened is outside the folder'), { code: 'ENOENT' });
}

/**
 * For a system with no /proc. It takes two steps, so well-timed swaps can still get past it.
 * @param {Buffer} root
 * @param {Buffer} path
 * @param {FileHandle} handle
 */
async function isFoundInside(root, path, handle) {
  const real = await realpath(path, 'buffer');
  if (!isInside(root, real)) return false;
  const found = await stat(real, { bigint: true });
  const opened = await handle.stat({ bigint: true });
  return found.dev === opened.dev && found.ino === opened.ino;
}
