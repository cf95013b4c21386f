import { join, split } from '../syntax/components.js';
import { textOf, type Reference } from '../syntax/reference.js';
import { isSpecial } from '../syntax/schemes.js';
import { isASCII } from '../unicode/characters.js';
import { scanNonASCIIEscapes } from '../unicode/scan-escapes.js';
import { domainToUnicode, MAX_DOMAIN_LENGTH } from './idna.js';
import { decodeReadable } from './readable.js';

export interface ToIRIOptions {
  /** Whether the Punycode host of a special scheme is decoded. Default: true. */
  idna?: boolean | undefined;
}

/**
 * Converts a URI reference to an IRI reference for the same resource (draft §2.4).
 * Escapes stay where they stand for ASCII, for bytes that are not UTF-8, or for a character
 * that could not be seen or would not survive NFC.
 *
 * @example
 * toIRI('/th%C3%A9%20vert'); // '/thé%20vert'
 * toIRI('https://xn--r8jz45g.jp/'); // 'https://例え.jp/'
 */
export function toIRI(reference: Reference, options?: ToIRIOptions): string {
  const text = textOf(reference);
  return decodeReadable(
    options?.idna === false ? text : withUnicodeHost(text),
    scanNonASCIIEscapes,
  );
}

/** Decodes the Punycode host of a special scheme, where that converts back to itself. */
export function withUnicodeHost(text: string): string {
  if (!/xn--/i.test(text)) return text;
  const parts = split(text);
  const { scheme = '', host = '' } = parts;
  if (!isSpecial(scheme.toLowerCase()) || host.length > MAX_DOMAIN_LENGTH || !isASCII(host))
    return text;
  const unicode = domainToUnicode(host.toLowerCase());
  return isASCII(unicode) ? text : join({ ...parts, host: unicode });
}
