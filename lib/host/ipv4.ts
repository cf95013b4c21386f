import { FULL_STOP, isDigit } from '../base/ascii.js';
import { Failure } from '../base/errors.js';
import { lastIndexOfUnit, lengthOf, unitOrEOF } from '../base/units.js';

/** https://url.spec.whatwg.org/#ends-in-a-number-checker */
export function endsInANumber(domain: string): boolean {
  // The last label, a final dot aside, seldom starts with a digit. Then no pattern need start.
  const labelStart = lastIndexOfUnit(domain, FULL_STOP, lengthOf(domain) - 1) + 1;
  if (!isDigit(unitOrEOF(domain, labelStart))) return false;
  const label = domain.slice(labelStart).replace(/\.$/, '').toLowerCase();
  return !/\D/.test(label) || parseNumber(label) !== undefined;
}

/** https://url.spec.whatwg.org/#ipv4-number-parser */
function parseNumber(part: string): number | undefined {
  if (part.startsWith('0x')) return part === '0x' ? 0 : digitsValue(part.slice(2), 16, /[^\da-f]/);
  return part[0] === '0' ? digitsValue(part, 8, /[^0-7]/) : digitsValue(part, 10, /\D/);
}

function digitsValue(digits: string, radix: number, notDigit: RegExp): number | undefined {
  return digits === '' || notDigit.test(digits) ? undefined : parseInt(digits, radix);
}

/** Parses and serializes a domain in lower case. https://url.spec.whatwg.org/#concept-ipv4-parser */
export function parseIPv4(domain: string): string | Failure {
  const parts = domain.replace(/\.$/, '').split('.', 5);
  if (parts.length > 4) return new Failure('IPv4-too-many-parts');
  const numbers = parts.map(parseNumber);
  if (!numbers.every((number) => number !== undefined)) return new Failure('IPv4-non-numeric-part');

  let address = 0;
  for (const [index, number] of numbers.entries()) {
    // The last number fills all the bytes that are left.
    const range = index === numbers.length - 1 ? 256 ** (4 - index) : 256;
    if (number >= range) return new Failure('IPv4-out-of-range-part');
    address = address * range + number;
  }
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');
}
