import { fail, invalidAddress, type Failure } from './failure.js';

/** The source of a regular expression for 0 to 255, with no leading zero. */
export const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

const LAST_LABEL_IS_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/;

/** The Standard's ends-in-a-number checker, for a domain in lower case. */
export function endsInANumber(domain: string): boolean {
  return LAST_LABEL_IS_NUMBER.test(domain);
}

/** The Standard's IPv4 number parser. Gives NaN on failure. */
function parseNumber(part: string): number {
  if (/^0[0-7]*$/.test(part)) return parseInt(part, 8);
  // `Number` reads all of these but a bare `0x`, which is zero.
  return /^(?:0x[\da-f]*|[1-9]\d*)$/.test(part) ? +part || 0 : NaN;
}

/** The Standard's IPv4 parser and serializer. */
export function parseIPv4(domain: string): string | Failure {
  const numbers = domain.replace(/\.$/, '').split('.', 5).map(parseNumber);
  if (numbers.length > 4) return invalidAddress('IPv4-too-many-parts');
  if (numbers.includes(NaN)) {
    return fail(
      'IPv4-non-numeric-part',
      'the host ends in a number, but is not a valid IP address',
    );
  }

  let address = 0;
  for (const [index, number] of numbers.entries()) {
    // The last number fills all the bytes that are left.
    const range = 256 ** (index === numbers.length - 1 ? 4 - index : 1);
    if (number >= range) return invalidAddress('IPv4-out-of-range-part');
    address = address * range + number;
  }
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');
}
