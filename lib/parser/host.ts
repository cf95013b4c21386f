import {
  domainToASCII,
  domainToUnicode,
  FORBIDDEN_IN_DOMAIN,
  MAX_DOMAIN_LENGTH,
} from '../mapping/idna.js';
import { isASCII } from '../unicode/characters.js';
import { unescapeFrom } from '../unicode/unescape.js';
import { escapeOpaque } from './encode-sets.js';
import { fail, type Failure } from './failure.js';
import { endsInANumber, parseIPv4 } from './ipv4.js';
import { parseIPv6 } from './ipv6.js';

/**
 * The source of a regular expression for a domain that needs no change. Its last label starts
 * with a letter, so it is no IPv4 address.
 */
export const PLAIN_DOMAIN = '(?:[a-z\\d_-]+\\.)*[a-z][a-z\\d_-]*';

const FORBIDDEN_IN_HOST = /[\0\t\n\r #/:<>?@[-^|]/;
const BAD_CHARACTER = 'the host has a character that is not allowed there, such as a space';

/** The Standard's host parser and serializer, but that a domain typed in Unicode stays so. */
export function parseHost(input: string, special: boolean): string | Failure {
  if (input[0] === '[') return parseIPv6(input);
  if (special) return parseDomain(input);
  return FORBIDDEN_IN_HOST.test(input)
    ? fail('host-invalid-code-point', BAD_CHARACTER)
    : escapeOpaque(input);
}

/** The host of a `file:` URL, where `localhost` is written as nothing. */
export function parseFileHost(input: string): string | Failure {
  const host = input && parseHost(input, true);
  return host === 'localhost' ? '' : host;
}

function parseDomain(input: string): string | Failure {
  // An escape that is not UTF-8 stays, and fails for its `%` as it would for its U+FFFD.
  const domain = unescapeFrom(0, input);
  if (isASCII(domain)) {
    if (FORBIDDEN_IN_DOMAIN.test(domain)) return fail('domain-to-ASCII', BAD_CHARACTER);
    const lowerCase = domain.toLowerCase();
    return endsInANumber(lowerCase) ? parseIPv4(lowerCase) : lowerCase;
  }

  if (domain.length > MAX_DOMAIN_LENGTH) {
    return fail(
      'domain-too-long',
      'the non-ASCII host is longer than the limit of 4 Ki (4,096) UTF-16 units',
    );
  }
  const ascii = domainToASCII(domain);
  if (ascii === undefined) {
    return fail('domain-to-ASCII', 'the host is not a valid internationalized domain name');
  }
  if (endsInANumber(ascii)) return parseIPv4(ascii);
  return isASCII(input) ? ascii : domainToUnicode(ascii, domain);
}
