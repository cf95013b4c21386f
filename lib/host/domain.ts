// Domains between their Unicode and ASCII forms. https://url.spec.whatwg.org/#idna

import { isASCII } from '../base/ascii.js';
import { MAX_DOMAIN_LENGTH } from '../base/limits.js';
import { idnaToASCII } from './idna.js';
import { decodeLabels, encodeLabels } from './punycode.js';

/** The Standard's domain parser. Gives `undefined` on failure. */
export function asciiDomain(domain: string): string | undefined {
  let ascii;
  if (isASCII(domain)) ascii = domain.toLowerCase();
  else if (isStableDomain(domain)) ascii = encodeLabels(domain);
  else if (domain.length <= MAX_DOMAIN_LENGTH) ascii = idnaToASCII(domain);
  // https://url.spec.whatwg.org/#forbidden-domain-code-point
  const forbidden = /[\0- #%/:<>?@[\\\]^|\x7F]/;
  return !ascii || forbidden.test(ascii) ? undefined : ascii;
}

/**
 * The Unicode form of a lower-case ASCII domain, where that converts back to it; else the
 * domain itself. `source` is text that is known to convert to it, which saves the check.
 */
export function unicodeDomain(ascii: string, source?: string): string {
  const isTooLong = ascii.length > MAX_DOMAIN_LENGTH && source === undefined;
  const unicode = isTooLong || !ascii.includes('xn--') ? undefined : decodeLabels(ascii);
  if (unicode === undefined) return ascii;
  return unicode === source || asciiDomain(unicode) === ascii ? unicode : ascii;
}

/** Domains that IDNA is known to leave as they are, on any engine, and so need not be asked about. */
const STABLE_DOMAIN = new RegExp(
  // No label is in Punycode, and the last is no number.
  '^(?:(?!xn--|(?:\\d+|0x[\\da-f]*)$)(?:' +
    // Small Latin, Greek and Cyrillic letters.
    '[-a-z\\d\xE0-\xF6\xF8-\xFF\u03AC-\u03C1\u03C3-\u03CE\u0430-\u045F' +
    // Kana, the first ideographs, and Hangul syllables.
    '\u3041-\u3096\u30A1-\u30FE\u4E00-\u9FCB\uAC00-\uD7A3]|' +
    // The small letters of Polish, Turkish, Vietnamese and the like, between their capitals.
    '(?=\\p{Ll})[\u0101-\u0131\u0135-\u013E\u0142-\u0148\u014B-\u017E\u1EA1-\u1EF9]' +
    // Engines differ on what is longer than DNS allows: 63 units in a label, and 253 in all.
    '){1,63}(?:\\.(?!$)|$))+$',
  'u',
);

/** Whether a domain is valid and is its own Unicode form, so that its Punycode cannot fail. */
export function isStableDomain(domain: string): boolean {
  return domain.length <= 253 && STABLE_DOMAIN.test(domain);
}
