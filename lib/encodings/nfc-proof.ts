// Text in a legacy encoding is put in NFC when it is read (draft §2.3, part I).

import { normalizeText, writeInNFC } from '../base/nfc.js';
import { characterOf } from '../base/units.js';

/** Replaces each character that NFC would change, move or merge with the ASCII from `write`. */
export function proofAgainstNFC(text: string, write: (character: string) => string): string {
  if (normalizeText(text, 'NFC') === text) return text;
  return writeInNFC(text, (codePoint) => write(characterOf(codePoint)));
}
