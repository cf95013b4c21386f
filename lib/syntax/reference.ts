/** An IRI reference or a URI reference, absolute or relative. An `IRI` satisfies this type. */
export type Reference = string | URL;

/** In UTF-16 units. Escaped, which can take nine for one, this still fits in a string. */
export const MAX_LENGTH = 32 * 1024 * 1024;

export const TOO_LONG = 'the input is longer than the limit of 32 Mi UTF-16 units';

export const NOT_TEXT = 'Expected a string, a URL or an IRI';

/** The text of a reference, or `undefined` for anything else that a caller without types passes. */
export function textOrUndefined(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const object = value as { href?: unknown; toString?: unknown } | null | undefined;
  // Parsed JSON can have an `href`, but does not turn into it.
  const isAddress =
    typeof object?.href === 'string' &&
    typeof object.toString === 'function' &&
    object.toString() === object.href;
  return isAddress ? (object.href as string) : undefined;
}

/** The text of a reference, of whatever length. */
export function uncheckedTextOf(reference: Reference): string {
  const text = textOrUndefined(reference);
  if (text === undefined) throw new TypeError(NOT_TEXT);
  return text;
}

/** The text of a reference that is within the size limit. */
export function textOf(reference: Reference): string {
  return withinLimit(uncheckedTextOf(reference));
}

export function withinLimit(text: string): string {
  if (text.length > MAX_LENGTH) throw new TypeError(`Invalid IRI: ${TOO_LONG}`);
  return text;
}
