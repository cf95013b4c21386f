import { textOf, type Reference } from '../base/arguments.js';
import { join, split, type Components } from '../syntax/components.js';
import { removeDotSegments } from './dot-segments.js';
import { removeInnerDotSegments } from './relative-path.js';

/**
 * Resolves a reference against a base (RFC 3986 §5.2), for any scheme or none.
 * No letter case, port or escape is changed.
 *
 * @example
 * resolve('../Dürst', 'HTTP://a.example:80/b/c'); // 'HTTP://a.example:80/Dürst'
 * resolve('../../c', 'a/b'); // '../c'
 */
export function resolve(reference: Reference, base: Reference): string {
  return join(transform(split(textOf(reference)), split(textOf(base))));
}

/** RFC 3986 §5.2.2. */
export function transform(reference: Components, base: Components): Components {
  const target = { ...reference, scheme: reference.scheme ?? base.scheme };
  if (reference.scheme !== undefined || reference.host !== undefined) {
    target.path = removeDotSegments(reference.path);
    return target;
  }

  target.userinfo = base.userinfo;
  target.host = base.host;
  target.port = base.port;
  if (reference.path === '') {
    target.path = base.path;
    target.query ??= base.query;
  } else {
    const merged = reference.path[0] === '/' ? reference.path : directoryOf(base) + reference.path;
    target.path =
      base.scheme === undefined ? removeInnerDotSegments(merged) : removeDotSegments(merged);
  }
  return target;
}

/** What a relative path is put after (RFC 3986 §5.2.3). */
export function directoryOf({ scheme, host, path }: Components): string {
  if (host !== undefined && path === '') return '/';
  // A base that is itself yet to be resolved may end in `..`, which is a directory.
  if (scheme === undefined && (path === '..' || path.endsWith('/..'))) return `${path}/`;
  return path.slice(0, path.lastIndexOf('/') + 1);
}
