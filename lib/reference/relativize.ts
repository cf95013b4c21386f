import { textOf, type Reference } from '../base/arguments.js';
import { withinMediumLimit } from '../base/limits.js';
import { join, split, type Components } from '../syntax/components.js';
import { trimControls } from '../url/input.js';
import {
  takesOnlyFragments,
  hasSameDirectories,
  hidesHost,
  isFollowedAlike,
  startsWithDrive,
} from './browser-reading.js';
import { relativePath, removeInnerDotSegments } from './relative-path.js';
import { directoryOf, transform } from './resolve.js';

/**
 * A short reference that resolves against `base` to exactly `target`, or else the target itself.
 * A relative path is preferred to one from the root, as it survives moving both.
 *
 * @example
 * relativize('https://a.example/b/é', 'https://a.example/a/i.html'); // '../b/é'
 */
export function relativize(target: Reference, base: Reference): string {
  const text = withinMediumLimit(textOf(target));
  const baseText = withinMediumLimit(textOf(base));
  const from = split(baseText);

  let longer: string | undefined;
  for (const candidate of candidatesFor(text, baseText, from)) {
    // Each is tried as it would be read, which settles every odd case of empty and dot segments.
    if (join(transform(split(candidate), from)) !== text) continue;
    if (candidate.length <= text.length) return candidate;
    longer ??= candidate;
  }
  return longer ?? text;
}

/** The references that may lead to `target`, best first. */
function* candidatesFor(target: string, base: string, from: Components): Generator<string, void> {
  const to = split(target);
  const withHost = { ...to, scheme: undefined };
  const local = { ...withHost, userinfo: undefined, host: undefined, port: undefined };
  const withPath = (path: string): string => join({ ...local, path });
  const onlyFragment = join({ ...local, path: '', query: undefined });
  const between = pathBetween(from, to.path);

  // Browsers drop white space at an end, and keep it once a query or a fragment follows.
  const isTrimmed = trimControls(base) === base && trimControls(target) === target;
  if (takesOnlyFragments(from)) {
    if (isTrimmed && to.fragment !== undefined) yield onlyFragment;
  } else {
    if (isTrimmed) yield* [onlyFragment, withPath('')];
    if (hasSameDirectories(base, from) && !hidesHost(to)) {
      for (const path of [startsWithDrive(between, from) ? `./${between}` : between, to.path]) {
        const candidate = withPath(path);
        if (path !== '' && isFollowedAlike(candidate, from, to.path)) yield candidate;
      }
    }
    if (to.host !== undefined) yield join(withHost);
  }
  yield target;
  // A target with no root, or with the dot segments of its base, does not lead to itself.
  yield* [onlyFragment, withPath(''), withPath(`./${between}`)];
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
