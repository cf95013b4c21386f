// The Standard's path and opaque path states. A path is kept serialized, as `/a/b`.

import { removeDotSegments } from '../syntax/dot-segments.js';
import { replaceEach } from '../unicode/replace.js';
import { escapeOpaque, escapePath } from './encode-sets.js';
import type { URLRecord } from './record.js';

/** The source of a regular expression for a single-dot or a double-dot segment. */
export const DOTS = '(?:\\.|%2[eE]){1,2}';

const DOT_SEGMENT = new RegExp(`/${DOTS}(?![^/])`, 'g');

/** A Windows drive letter as the first segment, with or without a slash before it. */
export const LEADING_DRIVE = /^\/?[a-z][:|](?![^/])/i;

/** Parses a whole path, with or without its first slash. */
export function parsePath(input: string, scheme: string): string {
  let path = escapePath(input[0] === '/' ? input : '/' + input);
  if (path.includes('%2')) path = replaceEach(path, DOT_SEGMENT, decodeURI);
  if (scheme !== 'file') return removeDotSegments(path);
  return removeDotSegments(path, LEADING_DRIVE).replace(LEADING_DRIVE, (drive) =>
    drive.replace('|', ':'),
  );
}

/** Relative state and file state, for input with no authority. */
export function resolvePath(input: string, { scheme, path }: URLRecord): string {
  if (!input) return path;
  const isFile = scheme === 'file';
  if (isFile && LEADING_DRIVE.test(input)) return parsePath(input, scheme);
  const drive = isFile && LEADING_DRIVE.test(path) ? path.slice(0, 3) : '';
  const merged =
    input[0] === '/' ? drive + input : `${path.slice(0, path.lastIndexOf('/')) || drive}/${input}`;
  return parsePath(merged, scheme);
}

/** A space at the end is escaped, or it would be trimmed once the query and fragment are gone. */
export function parseOpaquePath(input: string): string {
  return escapeOpaque(input).replace(/ $/, '%20');
}
