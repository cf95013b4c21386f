import { indexOrEnd } from '../syntax/components.js';
import { removeDotSegments } from './dot-segments.js';

/**
 * Removes dot segments from the path of a reference that is yet to be resolved. If it has no
 * root, it keeps the `..` that climb out of it, and stays a path to the same place.
 */
export function removeInnerDotSegments(path: string): string {
  if (path === '' || path[0] === '/') return removeDotSegments(path);

  return relativePath(climbsOutOf(path), removeDotSegments(`/${path}`).slice(1));
}

/** Reads in place, as a list of the segments of a long path would take many times its memory. */
function climbsOutOf(path: string): number {
  let depth = 0;
  let climbs = 0;
  for (let start = 0, end; start < path.length; start = end + 1) {
    end = indexOrEnd(path, '/', start);
    const segment = path.slice(start, end);
    if (segment !== '..') depth += segment === '.' ? 0 : 1;
    else if (depth > 0) depth--;
    else climbs++;
  }
  return climbs;
}

/** The path that goes up `climbs` directories, and then down the segments of `rest`. */
export function relativePath(climbs: number, rest: string): string {
  // Bare, an empty first segment would be the base or its root, and a colon would end a scheme.
  const needsDot = climbs === 0 && /^(?:$|\/|[^/:]*:)/.test(rest);
  return (needsDot ? './' : '../'.repeat(climbs)) + rest;
}
