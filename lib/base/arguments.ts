// From whatever a caller passes, with types or without, to text.

import { typeError } from './errors.js';
import { withinLimit } from './limits.js';

/** An IRI reference or a URI reference, absolute or relative. An `IRI` satisfies this type. */
export type Reference = string | URL;

export const NOT_TEXT = 'Expected a string, a URL or an IRI';

/**
 * Whether `value` is of the class with this tag: of a subclass, another realm or another copy of
 * this package too. Parsed JSON can forge an `href`, but not a symbol.
 */
function hasTag(value: unknown, tag: 'URL' | 'IRI'): value is URL {
  if (typeof value !== 'object') return false;
  for (let link = value; link; link = Object.getPrototypeOf(link)) {
    if (Reflect.get(link, Symbol.toStringTag, value) === tag) return true;
  }
  return false;
}

export function isIRI(value: unknown): value is URL {
  return hasTag(value, 'IRI');
}

/** Whether `value` is a `URL` or an `IRI`. A shim of `URL` may have no tag. */
export function isAddress(value: unknown): value is URL {
  return (
    isIRI(value) || hasTag(value, 'URL') || (typeof URL === 'function' && value instanceof URL)
  );
}

/** The text of a reference, or `undefined` for anything else. */
export function textOrUndefined(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const object = value as { href?: unknown; toString?: unknown } | null | undefined;
  const href = object?.href;
  if (typeof href !== 'string') return undefined;
  // What turns into its `href`, as `location` does, is taken too.
  const isTaken =
    isAddress(value) || (typeof object?.toString === 'function' && object.toString() === href);
  return isTaken ? href : undefined;
}

/** The text of a reference, of whatever length. */
export function uncheckedTextOf(reference: Reference): string {
  const text = textOrUndefined(reference);
  if (text === undefined) throw typeError('ERR_INVALID_ARG_TYPE', NOT_TEXT);
  return text;
}

/** The text of a reference that is within the size limit. */
export function textOf(reference: Reference): string {
  return withinLimit(uncheckedTextOf(reference));
}

/** Turns any value into a string, as `URL` does with its arguments. */
export function stringOf(value: unknown): string {
  const isBareObject =
    typeof value === 'object' &&
    value &&
    !['toString', 'valueOf', Symbol.toPrimitive].some((key) => key in value);
  if (isBareObject || typeof value === 'symbol') throw typeError('ERR_INVALID_ARG_TYPE', NOT_TEXT);
  return `${value}`;
}

/** As `stringOf`, but a `URL` or an `IRI` gives its `href`, whatever its `toString` says. */
export function hrefOrString(value: unknown): string {
  if (typeof value === 'string') return value;
  return stringOf(isAddress(value) ? value.href : value);
}

export function requireArguments(needed: number, given: number): void {
  if (given < needed)
    throw typeError('ERR_MISSING_ARGS', `Too few arguments: expected ${needed}, and got ${given}`);
}
