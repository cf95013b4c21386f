import { comparisonForm } from '../mapping/comparison.js';
import { decodeURIReference } from '../mapping/to-iri.js';
import { indexOrEnd } from '../syntax/components.js';
import { textOf, type Reference } from '../syntax/reference.js';
import { removeInnerDotSegments } from './relative-path.js';

export interface NormalizeOptions {
  /** Whether the fragment is kept. Default: true. */
  fragment?: boolean | undefined;
}

/**
 * One key for all spellings of an address (RFC 3986 §6.2.2 and §6.2.3), as a readable IRI.
 * Unicode is not normalized, as that would name another resource.
 *
 * @example
 * normalize('HTTP://A.example:80/a/../%7Ecaf%c3%a9'); // 'http://a.example/~café'
 */
export function normalize(reference: Reference, options?: NormalizeOptions): string {
  const text = textOf(reference);
  return decodeURIReference(
    keyOf(options?.fragment === false ? text.slice(0, indexOrEnd(text, '#')) : text),
  );
}

/**
 * Whether two references normalize alike (draft §3.3).
 *
 * @example
 * equals('/書籍', '/%E6%9B%B8%E7%B1%8D'); // true
 */
export function equals(a: Reference, b: Reference): boolean {
  const first = textOf(a);
  const second = textOf(b);
  return first === second || keyOf(first) === keyOf(second);
}

function keyOf(text: string): string {
  return comparisonForm(text, removeInnerDotSegments);
}
