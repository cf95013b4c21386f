import type { Edit } from '../edited-text.js';
/** The edits that would put `text` in NFC, each of one character and its marks. */
export declare function nfcEdits(text: string): Required<Edit>[];
