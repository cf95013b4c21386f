// Text in a legacy encoding is put in NFC when it is read (draft §2.3, part I).

import { ClusterWalk, isMark } from '../unicode/clusters.js';
import { codePointAt, unitsOf } from '../unicode/code-points.js';
import { MAX_MARKS, normalizeText } from '../unicode/normalization.js';
import { Splicer } from '../unicode/splicer.js';

/** Replaces each character that NFC would change, move or merge with the ASCII from `write`. */
export function proofAgainstNFC(text: string, write: (character: string) => string): string {
  if (normalizeText(text, 'NFC') === text) return text;

  const splicer = new Splicer(text);
  const walk = new ClusterWalk();
  for (let index = 0, end; index < text.length; index = end) {
    const codePoint = codePointAt(text, index);
    end = index + unitsOf(codePoint);
    const isBounded = walk.marks < MAX_MARKS || !isMark(codePoint);
    if (isBounded && walk.admits(codePoint)) {
      walk.add(codePoint);
    } else {
      const written = write(text.slice(index, end));
      splicer.splice(index, end, written);
      walk.addASCII(written.charCodeAt(written.length - 1));
    }
  }
  return splicer.output();
}
