// Text in a legacy encoding is put in NFC when it is read (draft §2.3, part I).

import { MAX_MARKS, normalizeBounded, normalizeText } from '../unicode/normalization.js';
import { RAW_NON_ASCII_RUN } from './characters.js';

const MARK = /\p{M}/u;

/** Replaces each character that NFC would change, move or merge with the ASCII from `write`. */
export function proofAgainstNFC(text: string, write: (character: string) => string): string {
  if (normalizeText(text, 'NFC') === text) return text;

  // The end of the result, from its last character that is no mark. That may be a hex digit of
  // an escape, as a mark composes with an `A` wherever it comes from.
  let cluster = '';
  const proof = (character: string): string => {
    const extended = cluster + character;
    const isMark = MARK.test(character);
    const isBounded = !isMark || cluster.length <= MAX_MARKS;
    if (isBounded && normalizeBounded(extended, 'NFC') === extended) {
      cluster = isMark ? extended : character;
      return character;
    }
    const written = write(character);
    cluster = written.slice(-1);
    return written;
  };
  return text.replace(RAW_NON_ASCII_RUN, (run, index: number) => {
    const before = text.charAt(index - 1);
    if (before < '\x80') cluster = before;
    return [...run].map(proof).join('');
  });
}
