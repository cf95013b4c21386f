// Text in a legacy encoding is put in NFC when it is read (draft §2.3, part I).

import { writeInNFC } from '../unicode/clusters.js';
import { characterOf } from '../unicode/code-points.js';
import { normalizeText } from '../unicode/normalization.js';

/** Replaces each character that NFC would change, move or merge with the ASCII from `write`. */
export function proofAgainstNFC(text: string, write: (character: string) => string): string {
  if (normalizeText(text, 'NFC') === text) return text;
  return writeInNFC(text, (codePoint) => write(characterOf(codePoint)));
}
