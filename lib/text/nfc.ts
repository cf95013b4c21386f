import { normalizeText } from '../unicode/normalization.js';
import type { Edit } from './edited-text.js';
import { piecesOf } from './span.js';

// Besides marks, only Hangul vowels and finals and two Kirat Rai vowels compose backwards.
const CLUSTER = /.[\p{M}\u1161-\u1175\u11A8-\u11C2\u{16D67}\u{16D68}]*/gsu;

/** The edits that would put `text` in NFC, each of one character and its marks. */
export function nfcEdits(text: string): Required<Edit>[] {
  if (normalizeText(text, 'NFC') === text) return [];
  return piecesOf(text, CLUSTER).flatMap(({ index, length, text: cluster }) => {
    const replacement = normalizeText(cluster, 'NFC');
    return replacement === cluster ? [] : { index, length, replacement };
  });
}
