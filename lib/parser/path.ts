// The Standard's path and opaque path states. A path is kept serialized, as `/a/b`.

import { indexOrEnd } from '../syntax/delimiters.js';
import { escapeOpaque, escapePath } from './encode-sets.js';

/** The source of a regular expression for a single-dot or a double-dot segment. */
export const DOTS = '(?:\\.|%2[eE]){1,2}';

const HAS_DOT_SEGMENT = new RegExp(`(?:^|/)${DOTS}(?:/|$)`);
const SINGLE_DOT = /^(?:\.|%2e)$/i;
const DOUBLE_DOT = /^(?:\.|%2e){2}$/i;

export function startsWithDriveLetter(text: string): boolean {
  return /^[a-z][:|](?:\/|$)/i.test(text);
}

/** The drive, as `/C:`, that the path of a `file:` URL starts with, or nothing. */
export function driveOf(path: string): string {
  return /^\/[a-z]:(?=\/|$)/i.exec(path)?.[0] ?? '';
}

/** The Standard's "shorten a URL's path". */
export function shorten(path: string, scheme: string): string {
  if (path === '' || (scheme === 'file' && path === driveOf(path))) return path;
  return path.slice(0, path.lastIndexOf('/'));
}

/** In a special URL, a backslash before the query is a slash. */
export function withForwardSlashes(text: string): string {
  return text.includes('\\') ? text.replaceAll('\\', '/') : text;
}

/** Adds to the path `directory` the segments of `input`, which has no slash before its first. */
export function appendSegments(directory: string, input: string, scheme: string): string {
  const text = escapePath(input);
  const isFile = scheme === 'file';
  if (!isFile && !HAS_DOT_SEGMENT.test(text)) return `${directory}/${text}`;

  // New segments are kept apart, as growing and cutting one string takes quadratic time.
  const added: string[] = [];
  let kept = directory;
  for (let start = 0; start <= text.length;) {
    const end = indexOrEnd(text, '/', start, text.length);
    const segment = text.slice(start, end);
    start = end + 1;

    const climbs = DOUBLE_DOT.test(segment);
    if (climbs || SINGLE_DOT.test(segment)) {
      if (climbs && added.pop() === undefined) kept = shorten(kept, scheme);
      if (end === text.length) added.push('');
    } else if (isFile && kept === '' && added.length === 0 && startsWithDriveLetter(segment)) {
      kept = `/${segment.charAt(0)}:`;
    } else {
      added.push(segment);
    }
  }
  return added.length === 0 ? kept : `${kept}/${added.join('/')}`;
}

/** Parses a whole path, with or without its first slash. */
export function parsePath(input: string, scheme: string): string {
  return appendSegments('', input[0] === '/' ? input.slice(1) : input, scheme);
}

/** A space at the end is escaped, or it would be trimmed once the query and fragment are gone. */
export function parseOpaquePath(input: string): string {
  const path = escapeOpaque(input);
  return path.endsWith(' ') ? `${path.slice(0, -1)}%20` : path;
}

/** Writes a path that has no host before it, so that it is not read as one. */
export function serializeHostlessPath(path: string): string {
  return path.startsWith('//') ? `/.${path}` : path;
}
