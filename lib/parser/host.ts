import {
  domainToASCII,
  domainToUnicode,
  FORBIDDEN_IN_DOMAIN,
  MAX_DOMAIN_LENGTH,
} from '../mapping/idna.js';
import { isSpecial } from '../syntax/schemes.js';
import { isASCII } from '../unicode/characters.js';
import { unescapeAll } from '../unicode/unescape.js';
import { escapeOpaque } from './encode-sets.js';
import { fail, type Failure } from './failure.js';
import { endsInANumber, parseIPv4 } from './ipv4.js';
import { parseIPv6 } from './ipv6.js';
import type { URLRecord } from './record.js';

/**
 * The source of a regular expression for a domain that needs no change. Its last label starts
 * with a letter, so it is no IPv4 address; looking behind for that saves reading the label twice.
 */
export const PLAIN_DOMAIN = '[a-z\\d._-]+(?![^:/?#])(?<=(?<![\\w-])[a-z][\\w-]*)';

const IS_PLAIN_DOMAIN = new RegExp(`^${PLAIN_DOMAIN}$`);
const FORBIDDEN_IN_HOST = /[\0\t\n\r #/:<>?@[-^|]/;
const BAD_CHARACTER = 'the host has a character that is not allowed there';

/** Host state and file host state, for a host in `url`. A domain typed in Unicode stays so. */
export function parseHost(input: string, { scheme, userinfo, port }: URLRecord): string | Failure {
  const special = isSpecial(scheme);
  const isFile = scheme === 'file';
  if (!input && (special ? !isFile : (userinfo ?? port) !== undefined)) {
    return fail('host-missing', 'the host is missing');
  }
  if (input[0] === '[') return parseIPv6(input);
  if (!special) {
    return FORBIDDEN_IN_HOST.test(input)
      ? fail('host-invalid-code-point', BAD_CHARACTER)
      : escapeOpaque(input);
  }
  const host = IS_PLAIN_DOMAIN.test(input) ? input : parseDomain(input);
  return isFile && host === 'localhost' ? '' : host;
}

export function parseDomain(input: string): string | Failure {
  // An escape that is not UTF-8 stays, and fails for its `%` as it would for its U+FFFD.
  const domain = unescapeAll(input);
  if (isASCII(domain)) {
    if (FORBIDDEN_IN_DOMAIN.test(domain)) return fail('domain-to-ASCII', BAD_CHARACTER);
    const lowerCase = domain.toLowerCase();
    return endsInANumber(lowerCase) ? parseIPv4(lowerCase) : lowerCase;
  }

  if (domain.length > MAX_DOMAIN_LENGTH) {
    return fail('domain-too-long', 'the host is longer than the limit of 4 Ki UTF-16 units');
  }
  const ascii = domainToASCII(domain);
  if (!ascii) return fail('domain-to-ASCII', 'the host is not a valid domain name');
  if (endsInANumber(ascii)) return parseIPv4(ascii);
  return isASCII(input) ? ascii : domainToUnicode(ascii, domain);
}
