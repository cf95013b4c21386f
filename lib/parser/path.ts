// The Standard's path and opaque path states. A path is kept serialized, as `/a/b`.

import { indexOrEnd } from '../syntax/components.js';
import { escapeOpaque, escapePath } from './encode-sets.js';
import type { URLRecord } from './record.js';

/** The source of a regular expression for a single-dot or a double-dot segment. */
export const DOTS = '(?:\\.|%2[eE]){1,2}';

const HAS_DOT_SEGMENT = new RegExp(`(?:^|/)${DOTS}(?![^/])`);
const LEADING_DRIVE = /^\/?[a-z][:|](?![^/])/i;

/** The drive, as `/C:`, that the path of a `file:` URL starts with, or nothing. */
function driveOf(path: string, scheme: string): string {
  return scheme === 'file' && LEADING_DRIVE.test(path) ? path.slice(0, 3) : '';
}

/** The Standard's "shorten a URL's path". */
function shorten(path: string, scheme: string): string {
  return path.slice(0, path.lastIndexOf('/')) || driveOf(path, scheme);
}

/** Parses a path, with or without its first slash, that comes after the path `directory`. */
export function parsePath(input: string, scheme: string, directory = ''): string {
  const text = escapePath(input);
  const hasSlash = text[0] === '/';
  const isFile = scheme === 'file';
  if (!isFile && !HAS_DOT_SEGMENT.test(text))
    return hasSlash ? directory + text : `${directory}/${text}`;

  // New segments are kept apart, as growing and cutting one string takes quadratic time.
  const added: string[] = [];
  for (let start = +hasSlash, end; start <= text.length; start = end + 1) {
    end = indexOrEnd(text, '/', start);
    const segment = text.slice(start, end);
    if (HAS_DOT_SEGMENT.test(segment)) {
      // A single dot is `.` or `%2e`, and a double dot has an even length.
      if (segment.length % 2 === 0 && !added.pop()) directory = shorten(directory, scheme);
      if (end === text.length) added.push('/');
    } else if (isFile && !directory && added.length === 0 && LEADING_DRIVE.test(segment)) {
      directory = `/${segment[0]}:`;
    } else {
      added.push('/' + segment);
    }
  }
  return added.reduce((path, segment) => path + segment, directory);
}

/** Relative state and file state, for input with no authority. */
export function resolvePath(input: string, { scheme, path }: URLRecord): string {
  if (!input) return path;
  const directory = driveOf(input, scheme)
    ? ''
    : (input[0] === '/' ? driveOf : shorten)(path, scheme);
  return parsePath(input, scheme, directory);
}

/** A space at the end is escaped, or it would be trimmed once the query and fragment are gone. */
export function parseOpaquePath(input: string): string {
  return escapeOpaque(input).replace(/ $/, '%20');
}
