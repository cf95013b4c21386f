import { isASCII } from '../base/ascii.js';
import { Failure } from '../base/errors.js';
import { MAX_DOMAIN_LENGTH } from '../base/limits.js';
import { percentDecode } from '../percent/decode.js';
import { C0_CONTROL_SET } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { asciiDomain, isStableDomain, unicodeDomain } from './domain.js';
import { endsInANumber, parseIPv4 } from './ipv4.js';
import { parseIPv6 } from './ipv6.js';

/**
 * Parses and serializes a host, but a domain that was typed in Unicode stays so.
 * https://url.spec.whatwg.org/#concept-host-parser
 */
export function parseHost(input: string, isSpecial: boolean): string | Failure {
  if (input[0] === '[') return parseIPv6(input);
  if (isSpecial) return parseDomain(input);

  // https://url.spec.whatwg.org/#concept-opaque-host-parser
  // https://url.spec.whatwg.org/#forbidden-host-code-point
  const forbidden = /[\0\t\n\r #/:<>?@[\\\]^|]/;
  if (forbidden.test(input)) return new Failure('host-invalid-code-point');
  return percentEncode(input, C0_CONTROL_SET);
}

export function parseDomain(input: string): string | Failure {
  if (isStableDomain(input)) return input;

  // An escape that is not UTF-8 stays, and fails for its `%` as it would for its U+FFFD.
  const domain = percentDecode(input, 'keep');
  if (domain.length > MAX_DOMAIN_LENGTH && !isASCII(domain)) return new Failure('domain-too-long');
  const ascii = asciiDomain(domain);
  if (ascii === undefined) return new Failure('domain-to-ASCII');
  if (endsInANumber(ascii)) return parseIPv4(ascii);
  return isASCII(input) ? ascii : unicodeDomain(ascii, domain);
}
