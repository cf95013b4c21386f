// A domain by itself, as in a mail address or a DNS query, between Unicode and ASCII.

import { typeError } from '../checks/errors.js';
import { withinLimit } from '../checks/limits.js';
import { asciiDomain, unicodeDomain } from '../host/domain.js';
import { endsInANumber } from '../host/ipv4.js';
import { isASCII } from '../unicode/ascii.js';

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
