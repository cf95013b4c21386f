import { Failure } from '../checks/failure.js';
import { FULL_STOP } from '../unicode/codes.js';
import { unitAt } from '../unicode/units.js';

const DECIMAL = /^[1-9]\d*$/;
const OCTAL = /^0[0-7]*$/;
const HEXADECIMAL = /^0x[\da-f]*$/i;
const DIGITS = /^\d+$/;

const SMALL_F = 0x66;
const SMALL_X = 0x78;

/**
 * Whether the domain from `start` to `end` is to be read as an IPv4 address.
 * https://url.spec.whatwg.org/#ends-in-a-number-checker
 */
export function endsInANumber(text: string, start = 0, end = text.length): boolean {
  if (end > start && unitAt(text, end - 1) === FULL_STOP) end--;
  // Nearly every name has a letter near its end that no number has, and needs no slice.
  let labelStart = end;
  for (; labelStart > start; labelStart--) {
    const code = unitAt(text, labelStart - 1);
    if (code === FULL_STOP) break;
    if ((code | 0x20) > SMALL_F && (code | 0x20) !== SMALL_X) return false;
  }
  const label = text.slice(labelStart, end);
  return DIGITS.test(label) || HEXADECIMAL.test(label);
}

/** https://url.spec.whatwg.org/#ipv4-number-parser */
function parseNumber(part: string): number | undefined {
  if (DECIMAL.test(part)) return parseInt(part, 10);
  if (OCTAL.test(part)) return parseInt(part, 8);
  if (!HEXADECIMAL.test(part)) return undefined;
  return part.length === '0x'.length ? 0 : parseInt(part, 16);
}

/** Parses and serializes. https://url.spec.whatwg.org/#concept-ipv4-parser */
export function parseIPv4(domain: string): string | Failure {
  const parts = (domain.endsWith('.') ? domain.slice(0, -1) : domain).split('.', 5);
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
  return `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`;
}
