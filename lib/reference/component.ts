import { COMPONENT_SET } from '../parser/encode-sets.js';
import { withinLimit } from '../syntax/reference.js';
import { iriEscaper } from '../unicode/escape.js';
import { unescapeAll } from '../unicode/unescape.js';

/** What can be written into a reference. It is turned into text as in a template literal. */
export type ComponentValue = string | number | bigint | boolean | URL;

const escapeComponent = iriEscaper(COMPONENT_SET);

export function textOfValue(value: ComponentValue): string {
  // "undefined" in an address is a bug that would otherwise be found by a 404.
  if (value === undefined || value === null)
    throw new TypeError(`A value in a reference cannot be ${value}`);
  return withinLimit(`${value}`);
}

/**
 * As `encodeURIComponent`, but keeps the non-ASCII characters that an IRI keeps.
 *
 * @example
 * encodeComponent('50%/é'); // '50%25%2Fé'
 */
export function encodeComponent(text: ComponentValue): string {
  return escapeComponent(textOfValue(text));
}

/**
 * As `decodeURIComponent`, but leaves what is not the escape of a UTF-8 character.
 *
 * @example
 * decodeComponent('caf%C3%A9%2F%EA%'); // 'café/%EA%'
 */
export function decodeComponent(text: string): string {
  return unescapeAll(textOfValue(text));
}
