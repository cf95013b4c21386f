import { posix, win32 } from 'node:path';

/**
 * As `path.resolve`, but keeps a final separator. `resolve` itself is given only the root, as it
 * takes quadratic time over a long path with many `..` segments.
 */
export function absolutePath(path: string, windows: boolean): string {
  const { parse, resolve, sep } = windows ? win32 : posix;
  const separator = windows ? /[/\\]/ : '/';
  const givenRoot = parse(path).root;
  const start = resolve(givenRoot);
  const { root } = parse(start);

  const names: string[] = [];
  for (const name of (start.slice(root.length) + sep + path.slice(givenRoot.length)).split(
    separator,
  )) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  if (path.endsWith('/') || path.endsWith(sep)) names.push('');
  return (root.endsWith(sep) ? root : root + sep) + names.join(sep);
}
