import { textOf, type Reference } from '../checks/arguments.js';
import { join, split, type Components } from '../syntax/components.js';
import { relativePath, removeInnerDotSegments } from './relative-path.js';
import { directoryOf, transform } from './resolve.js';

// Browsers drop white space and take `\` for `/`, which would make a host of these paths.
const MISREAD_BY_BROWSERS = /^(?:[\0- \\]|\/[\t\n\r]*[\\/])/;

/**
 * A short reference that resolves against `base` to exactly `target`, or else the target itself.
 * A relative path is preferred to one from the root, as it survives moving both.
 *
 * @example
 * relativize('https://a.example/b/é', 'https://a.example/a/i.html'); // '../b/é'
 */
export function relativize(target: Reference, base: Reference): string {
  const text = textOf(target);
  const to = split(text);
  const from = split(textOf(base));

  const withHost = { ...to, scheme: undefined };
  const fromRoot = { ...withHost, userinfo: undefined, host: undefined, port: undefined };
  const local = [
    { ...fromRoot, path: '', query: undefined },
    { ...fromRoot, path: '' },
    { ...fromRoot, path: pathBetween(from, to.path) },
    fromRoot,
  ]
    .map(join)
    .filter((candidate) => !MISREAD_BY_BROWSERS.test(candidate));
  // Each is tried as it would be read, which settles every odd case of empty and dot segments.
  const working = [...local, join(withHost), text].filter(
    (candidate) => join(transform(split(candidate), from)) === text,
  );
  return working.find((candidate) => candidate.length <= text.length) ?? working[0] ?? text;
}

function pathBetween(base: Components, path: string): string {
  const directories = removeInnerDotSegments(directoryOf(base))
    .replace(/^\.\//, '')
    .split('/')
    .slice(0, -1);
  const segments = path.split('/');
  let shared = 0;
  while (shared < segments.length - 1 && directories[shared] === segments[shared]) shared++;
  return relativePath(directories.length - shared, segments.slice(shared).join('/'));
}
