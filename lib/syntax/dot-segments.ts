const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;

/** `remove_dot_segments` of RFC 3986 §5.2.4. */
export function removeDotSegments(path: string): string {
  if (!DOT_SEGMENT.test(path)) return path;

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
