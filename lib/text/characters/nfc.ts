import { clustersOf, normalizeText } from '../../base/nfc.js';
import type { Edit } from '../edited-text.js';

/** The edits that would put `text` in NFC, each of one character and its marks. */
export function nfcEdits(text: string): Required<Edit>[] {
  if (normalizeText(text, 'NFC') === text) return [];
  return [...clustersOf(text)].flatMap(([index, end]) => {
    const cluster = text.slice(index, end);
    const replacement = normalizeText(cluster, 'NFC');
    return replacement === cluster ? [] : { index, length: cluster.length, replacement };
  });
}
