import { textOf, type Reference } from '../base/arguments.js';
import { withinLimit, withinMediumLimit } from '../base/limits.js';
import { join, locate, split } from '../syntax/components.js';
import { decodeComponent, valueEncoder, type ComponentValue } from './component.js';
import {
  checkHostIsPresent,
  checkOutsideBlobHost,
  checkReadsAlike,
  checkSegment,
  rootless,
} from './structure.js';

/**
 * Adds each value to the path as exactly one segment, and keeps the query and the fragment.
 *
 * @throws {TypeError} for `.`, `..`, null and undefined.
 * @example
 * joinPath('https://a.example/v1?k=1', '50%/é'); // 'https://a.example/v1/50%25%2Fé?k=1'
 */
export function joinPath(reference: Reference, ...segments: ComponentValue[]): string {
  const text = textOf(reference);
  if (segments.length === 0) return text;
  const parts = split(checkReadsAlike(text));
  checkHostIsPresent(parts);
  checkOutsideBlobHost(`${text}/`, locate(text).pathEnd + 1);

  const encode = valueEncoder();
  const added = segments.map((segment) => checkSegment(encode(segment))).join('/');
  if (parts.path === '' && parts.host === undefined) parts.path = rootless(added, parts.scheme);
  else parts.path += parts.path.endsWith('/') ? added : `/${added}`;
  return withinLimit(join(parts));
}

/**
 * The segments of the path, each decoded once. A slash at the end gives an empty last segment.
 *
 * @example
 * splitPath('/caf%C3%A9/a%2Fb'); // ['café', 'a/b']
 */
export function splitPath(reference: Reference): string[] {
  const { path } = split(textOf(reference));
  if (path === '') return [];
  return withinMediumLimit(path).replace(/^\//, '').split('/').map(decodeComponent);
}
