// The one percent-decoder: %HH escapes to the characters whose UTF-8 they spell.

import { hexValue, LAST_ASCII, PERCENT_SIGN } from '../base/ascii.js';
import { outputOf, splice, splicerOf } from '../base/splicer.js';
import { characterOf, lengthOf, unitAt } from '../base/units.js';

/** The number of units in `%HH`. */
export const ESCAPE_LENGTH = 3;

/** The source of a regular expression for a `%` that starts no escape. */
export const STRAY_PERCENT = '%(?![\\dA-Fa-f]{2})';

const NON_ASCII_ESCAPE = /%[89a-f][\da-f]/i;

/** What becomes of escaped bytes that are not UTF-8. `replace` writes U+FFFD. */
type IfNotUTF8 = 'keep' | 'replace' | 'refuse';

/** Says whether the escape of an ASCII character stays. */
type KeepsASCII = (byte: number) => boolean;

/** Decodes each escape once. A `%` that starts none stays. A refusal gives `undefined`. */
export function percentDecode(text: string, ifNotUTF8: 'refuse'): string | undefined;
export function percentDecode(
  text: string,
  ifNotUTF8: 'keep' | 'replace',
  keepsASCII?: KeepsASCII,
): string;
export function percentDecode(
  text: string,
  ifNotUTF8: IfNotUTF8,
  keepsASCII?: KeepsASCII,
): string | undefined {
  let index = text.indexOf('%');
  if (index < 0) return text;

  const splicer = splicerOf(text);
  while (index >= 0) {
    const codePoint = escapedCodePointAt(text, index);
    let end = index + 1;
    if (codePoint !== undefined) {
      end = index + escapedLength(codePoint);
      const stays = codePoint <= LAST_ASCII && keepsASCII?.(codePoint);
      if (!stays) splice(splicer, index, end, characterOf(codePoint));
    } else if (ifNotUTF8 !== 'keep' && escapedByteAt(text, index) !== undefined) {
      if (ifNotUTF8 === 'refuse') return undefined;
      end = endOfMalformed(text, index);
      splice(splicer, index, end, '\uFFFD');
    }
    // Escapes come in runs, and a look at the next unit is cheaper than a search.
    const isInRun = end < lengthOf(text) && unitAt(text, end) === PERCENT_SIGN;
    index = isInRun ? end : text.indexOf('%', end);
  }
  return outputOf(splicer);
}

/** Decodes the escapes of non-ASCII characters. All other escapes stay. */
export function decodeNonASCII(text: string): string {
  return percentDecode(text, 'keep', () => true);
}

/** Whether `text` escapes a byte beyond ASCII, so that encodings can differ over what it spells. */
export function hasNonASCIIEscape(text: string): boolean {
  return NON_ASCII_ESCAPE.test(text);
}

/** The byte whose escape starts at `index`, if one does. */
export function escapedByteAt(text: string, index: number): number | undefined {
  if (index + 2 >= lengthOf(text) || unitAt(text, index) !== PERCENT_SIGN) return undefined;
  const high = hexValue(unitAt(text, index + 1));
  const low = hexValue(unitAt(text, index + 2));
  return high === undefined || low === undefined ? undefined : (high << 4) | low;
}

/** The code point whose escapes start at `index`, if they are strictly legal UTF-8. */
export function escapedCodePointAt(text: string, index: number): number | undefined {
  const lead = escapedByteAt(text, index);
  if (lead === undefined || lead <= LAST_ASCII) return lead;
  if (lead < 0xc2 || lead > 0xf4) return undefined;

  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let place = 1; place < length; place++) {
    const trail = escapedByteAt(text, index + place * ESCAPE_LENGTH);
    if (trail === undefined || trail >> 6 !== 0b10) return undefined;
    codePoint = (codePoint << 6) | (trail & 0x3f);
  }
  const isOverlong = escapedLength(codePoint) !== length * ESCAPE_LENGTH;
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return isScalar && !isOverlong ? codePoint : undefined;
}

/** The number of units in the escapes of a code point. */
export function escapedLength(codePoint: number): number {
  const bytes = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  return bytes * ESCAPE_LENGTH;
}

/**
 * The byte that comes `place` escapes after the `lead` at `index`, if UTF-8 allows it there. The
 * narrower ranges after four leads shut out overlong forms, surrogates and U+110000 on.
 */
function trailAt(text: string, index: number, lead: number, place: number): number | undefined {
  const byte = escapedByteAt(text, index + place * ESCAPE_LENGTH);
  if (byte === undefined || lead < 0xc2 || lead > 0xf4) return undefined;
  // Further on, any trail byte stands for the one before.
  const previous = place === 1 ? lead : 0x80;
  const lowest = previous === 0xe0 ? 0xa0 : previous === 0xf0 ? 0x90 : 0x80;
  const highest = previous === 0xed ? 0x9f : previous === 0xf4 ? 0x8f : 0xbf;
  return byte >= lowest && byte <= highest ? byte : undefined;
}

/** One U+FFFD stands for as many bytes as could have begun a character. */
function endOfMalformed(text: string, index: number): number {
  const lead = escapedByteAt(text, index) as number;
  let place = 1;
  while (trailAt(text, index, lead, place)) place++;
  return index + place * ESCAPE_LENGTH;
}
