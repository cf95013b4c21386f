const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;

export function hasDotSegment(path: string): boolean {
  return DOT_SEGMENT.test(path);
}

/** `remove_dot_segments` of RFC 3986 §5.2.4. */
export function removeDotSegments(path: string): string {
  if (!hasDotSegment(path)) return path;

  const kept: string[] = []; // Each with the slash before it, if it has one.
  let slash = '';
  let isDots = false;
  for (const segment of path.split('/')) {
    isDots = segment === '.' || segment === '..';
    if (segment === '..') kept.pop();
    if (isDots) continue;
    kept.push(slash + segment);
    slash = '/';
  }
  return kept.join('') + (isDots ? slash : '');
}

/**
 * The same for the path of a reference with no scheme and no host, which is yet to be resolved.
 * If it has no root, it keeps the `..` that climb out of it, and stays a path to the same place.
 */
export function removeInnerDotSegments(path: string): string {
  if (path === '' || path[0] === '/') return removeDotSegments(path);

  let depth = 0;
  let climbs = 0;
  for (const segment of path.split('/')) {
    if (segment !== '..') depth += segment === '.' ? 0 : 1;
    else if (depth > 0) depth--;
    else climbs++;
  }
  const rest = removeDotSegments(`/${path}`).slice(1);
  return relativePath(climbs, rest);
}

/** The path that goes up `climbs` directories, and then down the segments of `rest`. */
export function relativePath(climbs: number, rest: string): string {
  // Bare, an empty first segment would be the base or its root, and a colon would end a scheme.
  const needsDot = climbs === 0 && /^(?:$|\/|[^/:]*:)/.test(rest);
  return (needsDot ? './' : '../'.repeat(climbs)) + rest;
}
