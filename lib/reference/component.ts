import { hrefOrString } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { MAX_LENGTH, tooLong, withinLimit } from '../base/limits.js';
import { percentDecode } from '../percent/decode.js';
import { COMPONENT_SET, EncodeSet } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';

/** What can be written into a reference. It is turned into text as in a template literal. */
export type ComponentValue = string | number | bigint | boolean | URL;

export interface EncodeComponentOptions {
  /** Whether all is escaped but ASCII letters, digits and `-._~`. Default: false. */
  strict?: boolean | undefined;
}

const ALL_BUT_UNRESERVED = new EncodeSet(COMPONENT_SET.ascii + "!'()*", 'URI');

export function textOfValue(value: ComponentValue): string {
  // "undefined" in an address is a bug that would otherwise be found by a 404.
  if (value === undefined || value === null)
    throw typeError('ERR_INVALID_ARG_TYPE', `A value in a reference cannot be ${value}`);
  const text = ownTextOf(value);
  if (text === undefined) {
    throw typeError(
      'ERR_INVALID_ARG_TYPE',
      'A value in a reference must have a text of its own, which a plain object or a function lacks',
    );
  }
  return withinLimit(text);
}

/** The text of a value, unless that is only a stand-in, such as `[object Object]` or source code. */
function ownTextOf(value: NonNullable<unknown>): string | undefined {
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object') return hrefOrString(value);
  if (Array.isArray(value)) return value.every(isItemWithText) ? hrefOrString(value) : undefined;
  // Parsed JSON can have a `toString` that is no function.
  if ('toString' in value && typeof value.toString !== 'function') return undefined;
  const text = hrefOrString(value);
  return text === Object.prototype.toString.call(value) ? undefined : text;
}

function isItemWithText(item: unknown): boolean {
  return (
    item !== undefined && item !== null && !Array.isArray(item) && ownTextOf(item) !== undefined
  );
}

/** Gives an encoder for the values of one reference, which refuses once they pass its limit together. */
export function valueEncoder(space?: string): (value: ComponentValue) => string {
  let length = 0;
  return (value) => {
    const encoded = percentEncode(textOfValue(value), COMPONENT_SET, space);
    if ((length += encoded.length) > MAX_LENGTH) throw tooLong();
    return encoded;
  };
}

/**
 * As `encodeURIComponent`, but keeps the non-ASCII characters that an IRI keeps.
 *
 * @param options A number, which `list.map(encodeComponent)` passes, is ignored.
 * @example
 * encodeComponent('50%/é'); // '50%25%2Fé'
 * encodeComponent("l'é*", { strict: true }); // 'l%27%C3%A9%2A'
 */
export function encodeComponent(
  text: ComponentValue,
  options?: EncodeComponentOptions | number,
): string {
  const isStrict = typeof options === 'object' && options?.strict;
  return percentEncode(textOfValue(text), isStrict ? ALL_BUT_UNRESERVED : COMPONENT_SET);
}

/**
 * As `decodeURIComponent`, but leaves what is not the escape of a UTF-8 character.
 *
 * @example
 * decodeComponent('caf%C3%A9%2F%EA%'); // 'café/%EA%'
 */
export function decodeComponent(text: string): string {
  return percentDecode(textOfValue(text), 'keep');
}
