// What escaping alone cannot keep a value from doing to a reference.

import { typeError } from '../base/errors.js';
import { browserAuthorityEnd, hasHostInPath } from '../mapping/pinning.js';
import { locate, type Components } from '../syntax/components.js';
import { cleanInput, dotSegmentEnd } from '../url/input.js';

/** `URL` takes `%2E` for a dot too, so there is no way to write such a segment as data. */
export function checkSegment(segment: string): string {
  if (segment !== '' && dotSegmentEnd(segment, 0) === segment.length) {
    throw typeError(
      'ERR_UNSAFE_REFERENCE',
      `A value cannot make the segment "${segment}", which moves within the path`,
    );
  }
  return segment;
}

/** `URL` reads `https:a`, `https:///a` and, on a web page, `///a` as having the host `a`. */
export function checkHostIsPresent(parts: Components): void {
  if (hasHostInPath(parts)) {
    throw typeError(
      'ERR_UNSAFE_REFERENCE',
      'The reference has no host, so its path would be read as one',
    );
  }
}

/** A `blob:` URL has the host of its origin in its path, where a value could run on from it. */
export function checkOutsideBlobHost(text: string, valueStart: number): void {
  if (/^blob:/i.test(text) && valueStart <= (browserAuthorityEnd(text) ?? 0)) {
    throw typeError('ERR_UNSAFE_REFERENCE', 'A value cannot be part of the origin of a blob: URL');
  }
}

/** `URL` repairs these, and would then find a structure other than the one that was checked. */
export function checkReadsAlike(text: string): string {
  if (cleanInput(text) !== text || text.slice(0, locate(text).pathEnd).includes('\\')) {
    throw typeError(
      'ERR_UNSAFE_REFERENCE',
      'The reference has a tab, a line break, a space at an end or a backslash, which browsers read otherwise: remove or escape it',
    );
  }
  return text;
}

/** Keeps a path without a root from gaining one by an empty first segment. */
export function rootless(path: string, scheme: string | undefined): string {
  if (path[0] !== '/') return path;
  // After a scheme, `URL` would keep the dot as data.
  if (scheme !== undefined)
    throw typeError(
      'ERR_UNSAFE_REFERENCE',
      'An empty value cannot be the first segment after a scheme',
    );
  return `./${path}`;
}
