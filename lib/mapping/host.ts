// The host of a reference between Unicode and Punycode. Only a special scheme has a domain.

import { asciiDomain, unicodeDomain } from '../host/domain.js';
import { hasNonASCIIEscape, percentDecode } from '../percent/decode.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { join, split } from '../syntax/components.js';
import { isSpecial } from '../syntax/schemes.js';
import { isASCII } from '../unicode/ascii.js';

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
  const host = parts.host && mapping(parts.scheme, parts.host);
  return host === parts.host ? reference : join({ ...parts, host });
}

export function withUnicodeHost(reference: string): string {
  return /xn--/i.test(reference) ? withHost(reference, unicodeHost) : reference;
}
