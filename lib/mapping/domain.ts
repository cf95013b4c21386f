// Domains between Unicode and Punycode: by themselves, as in a mail address or a DNS query, and
// as the host of a reference. Only a special scheme has a domain.

import { isASCII } from '../base/ascii.js';
import { typeError } from '../base/errors.js';
import { withinLimit } from '../base/limits.js';
import { asciiDomain, unicodeDomain } from '../host/domain.js';
import { endsInANumber } from '../host/ipv4.js';
import { hasNonASCIIEscape, percentDecode } from '../percent/decode.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { join, split } from '../syntax/components.js';
import { isSpecial } from '../syntax/schemes.js';

/**
 * The ASCII form of a domain, as in `uriHostname`. Anything but a bare, valid domain gives the
 * empty string: one with a port, a path or an escape does, and so does an IP address.
 *
 * @throws where the domain needs IDNA and the engine has none.
 * @example
 * domainToASCII('BÜCHER.example'); // 'xn--bcher-kva.example'
 * domainToASCII('a.example/x'); // ''
 */
export function domainToASCII(domain: string): string {
  if (typeof domain !== 'string')
    throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a domain, as a string');
  const ascii = asciiDomain(withinLimit(domain));
  return ascii === undefined || endsInANumber(ascii) ? '' : ascii;
}

/**
 * The Unicode form of a domain, or the empty string where `domainToASCII` gives that. Punycode
 * that would not convert back stays as it is. The result may look like another domain.
 *
 * @throws where the domain needs IDNA and the engine has none.
 * @example
 * domainToUnicode('XN--BCHER-KVA.example'); // 'bücher.example'
 */
export function domainToUnicode(domain: string): string {
  return unicodeDomain(domainToASCII(domain), isASCII(domain) ? undefined : domain);
}

type HostMapping = (scheme: string | undefined, host: string) => string;

/** The Punycode of a domain with non-ASCII text. Any other host stays as it is. */
export const punycodeHost: HostMapping = (scheme, host) => {
  if (!isSpecial(scheme) || (isASCII(host) && !hasNonASCIIEscape(host))) return host;
  return asciiDomain(percentDecode(host, 'keep')) ?? host;
};

/** The host as `toURI` writes it. One that is ASCII, escapes and all, is no domain to convert. */
export function uriHost(scheme: string | undefined, host: string): string {
  return percentEncode(isASCII(host) ? host : punycodeHost(scheme, host), DISALLOWED_IN_URI);
}

/** The Unicode form of a domain in Punycode, where that converts back. Any other host stays. */
export const unicodeHost: HostMapping = (scheme, host) => {
  if (!isSpecial(scheme) || !isASCII(host)) return host;
  const unicode = unicodeDomain(host.toLowerCase());
  return isASCII(unicode) ? host : unicode;
};

export function withHost(reference: string, mapping: HostMapping): string {
  const parts = split(reference);
  // For a browser the host ends at a backslash, and what follows is a path.
  if (parts.userinfo?.includes('\\')) return reference;
  const host = parts.host && mapping(parts.scheme, parts.host);
  return host === parts.host ? reference : join({ ...parts, host });
}

export function withUnicodeHost(reference: string): string {
  return /xn--/i.test(reference) ? withHost(reference, unicodeHost) : reference;
}
