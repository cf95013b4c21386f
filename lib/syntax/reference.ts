/** An IRI reference or a URI reference, absolute or relative. An `IRI` satisfies this type. */
export type Reference = string | URL;

/** In UTF-16 units. Escaped, which can take nine for one, this still fits in a string. */
export const MAX_LENGTH = 32 * 1024 * 1024;

export const TOO_LONG = 'the input is longer than the limit of 32 Mi UTF-16 units';

/** The text of a reference, of whatever length. */
export function uncheckedTextOf(reference: Reference): string {
  // Callers without types can pass anything, and "undefined" would pass for a path.
  const text: unknown = typeof reference === 'string' ? reference : reference?.href;
  if (typeof text !== 'string') throw new TypeError('Expected a string, a URL or an IRI');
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
