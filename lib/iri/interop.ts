// How code that expects a `URL` reads an IRI: rightly, or not at all.

import { typeError } from '../base/errors.js';
import { hasAuthority } from '../syntax/components.js';
import { hasCredentials, pathnameStart, type URLRecord } from '../url/record.js';

/**
 * `node:http` would send the `pathname` of an IRI as Latin-1, and some clients take an IRI for
 * options with no host, and call localhost. All of them copy its own properties into their options,
 * and check the types before they connect. So every IRI has these two, with a value of the wrong
 * type; each runtime checks at least one. As that is a symbol, `structuredClone` throws too, where
 * it would give an object with no address.
 */
interface Guard {
  maxHeaderSize?: symbol;
  joinDuplicateHeaders?: symbol;
}

// Node's error quotes only the first 25 characters of a value.
const ADVICE = Symbol('Pass iri.toURL()');

export function addGuard(iri: object): void {
  const guard: Guard = iri;
  guard.maxHeaderSize = ADVICE;
  guard.joinDuplicateHeaders = ADVICE;
}

/**
 * Node's `url.format` joins the components of what is no `URL`, and asks `slashes` whether to write
 * a `//`. That is the one chance to stop it where it would give another address.
 */
export function slashesOf(url: URLRecord): boolean {
  const hasHostlessPrefix = pathnameStart(url) > url.pathStart;
  if (!hasCredentials(url) && !hasHostlessPrefix) return hasAuthority(url);
  throw typeError(
    'ERR_INVALID_ARG_VALUE',
    `url.format would lose the ${hasHostlessPrefix ? 'path' : 'credentials'} of this IRI: pass iri.toURL()`,
  );
}

/** The members of a `URL` are enumerable, and `for…in` is how some tools compare and copy one. */
export function makeEnumerable(prototype: object, names: readonly string[]): void {
  for (const name of names) Object.defineProperty(prototype, name, { enumerable: true });
}

/** The key of the method that `console.log` calls on Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export type Inspect = (value: unknown, options: unknown) => string;

/** What an inspect method gives. A test library may call it with no `inspect` of its own. */
export function describeObject(
  name: string,
  content: object,
  options: unknown,
  inspect: Inspect | undefined,
): string {
  return `${name} ${typeof inspect === 'function' ? inspect(content, options) : JSON.stringify(content)}`;
}
