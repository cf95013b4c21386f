// Domains between Unicode and Punycode. The tables are those of the platform's `URL`, which
// costs no bytes and agrees with the `fetch` that will use the result.

import { decode } from 'punycode.js';
import { replaceEach } from '../unicode/replace.js';
import { unescapeAll } from '../unicode/unescape.js';

/** Punycode takes quadratic time, both ways. */
export const MAX_DOMAIN_LENGTH = 4096;

/** The Standard's forbidden domain code points. */
export const FORBIDDEN_IN_DOMAIN = /[\0- #%/:<>?@[-^|\x7F]/;

// What the platform would strip, decode or take for the end of the host. Unlike these, `<` and
// `>` can become valid, by composing with U+0338. Chromium decodes a `%` that mapping makes.
const NOT_FOR_THE_PLATFORM = /[\0- #%/:?@[\\\uFE6A\uFF05]/;

const PUNYCODE_LABEL = /(?<![^.])xn--[^.]*/g;

/** The Standard's domain parser, for a non-ASCII domain. Gives `undefined` on failure. */
export function domainToASCII(domain: string): string | undefined {
  if (domain.length > MAX_DOMAIN_LENGTH || NOT_FOR_THE_PLATFORM.test(domain)) return undefined;
  try {
    // The added label keeps the platform from reading an IPv4 address. `URL.canParse` would
    // save the `try`, but on Node 20 it starts to refuse Latin-1 hosts once it is optimized.
    const ascii = new URL(`ws://${domain}.a/`).hostname.slice(0, -2);
    return ascii === '' || FORBIDDEN_IN_DOMAIN.test(ascii) ? undefined : ascii;
  } catch {
    return undefined;
  }
}

/** The same for a host that may have escapes. */
export function hostToASCII(host: string): string | undefined {
  return domainToASCII(unescapeAll(host));
}

/**
 * The Unicode form of a lower-case ASCII domain, where that converts back to it; else the
 * domain itself. `source` is text that is known to convert to it, which saves the check.
 */
export function domainToUnicode(ascii: string, source?: string): string {
  try {
    const unicode = replaceEach(ascii, PUNYCODE_LABEL, (label) => decode(label.slice(4)));
    return unicode === source || domainToASCII(unicode) === ascii ? unicode : ascii;
  } catch {
    return ascii;
  }
}
