// Gives what readable.ts gives, sparing most text its slow searches. The class does without
// this, to stay small.

import { JOINERS_AND_SELECTORS, MAYBE_ESCAPED } from '../unicode/characters.js';
import { normalizeBounded } from '../unicode/normalization.js';
import { scanNonASCIIEscapes } from '../unicode/scan-escapes.js';
import { decodeOneByOne, isAllReadable } from './readable.js';

const SUSPECT = new RegExp(`${MAYBE_ESCAPED}|[${JOINERS_AND_SELECTORS}]`);
const MARK = /\p{M}/u;

/** A run of more than 30 marks covers some 31st unit, and searching for the run itself is slow. */
function mayHaveOverlongMarks(text: string): boolean {
  for (let index = 0; index < text.length; index += 31) {
    if (text.charCodeAt(index) >= 0x300 && MARK.test(text.slice(index, index + 3))) return true;
  }
  return false;
}

export function isAllReadableFast(text: string): boolean {
  if (SUSPECT.test(text) || mayHaveOverlongMarks(text)) return isAllReadable(text);
  return normalizeBounded(text, 'NFC') === text;
}

export function decodeReadableFast(text: string): string {
  const decoded = scanNonASCIIEscapes(text);
  return decoded === text || isAllReadableFast(decoded) ? decoded : decodeOneByOne(text);
}
