// Domains between their Unicode and ASCII forms. https://url.spec.whatwg.org/#idna

import { MAX_DOMAIN_LENGTH } from '../checks/sizes.js';
import { isASCII } from '../unicode/ascii.js';
import { idnaToASCII } from './idna.js';
import { decodeLabels, encodeLabels } from './punycode.js';
import { isStableDomain } from './stable.js';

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
