const DOT_SEGMENT = /(?:^|\/)\.\.?(?![^/])/;

/**
 * `remove_dot_segments` of RFC 3986 §5.2.4. No `..` removes a first segment that matches
 * `pinned`, which is how the URL Standard keeps a drive letter.
 */
export function removeDotSegments(path: string, pinned?: RegExp): string {
  if (!DOT_SEGMENT.test(path)) return path;

  const kept: string[] = []; // Each with the slash before it, if it has one.
  let slash = '';
  let isDots = false;
  for (const segment of path.split('/')) {
    isDots = segment === '.' || segment === '..';
    if (segment === '..' && (kept.length > 1 || !pinned?.test(kept[0] ?? ''))) kept.pop();
    if (isDots) continue;
    if (slash || segment) kept.push(slash + segment);
    slash = '/';
  }
  return kept.join('') + (isDots ? slash : '');
}
