/** What kind of change `fromInput` made. */
export type ChangeCode = 'trim' | 'unwrap' | 'remove-invisible' | 'full-width' | 'nfc' | 'add-scheme';
/**
 * One thing that `fromInput` did to the text before parsing it.
 *
 * @example
 * const [change] = fromInput('a.example').changes;
 * change.code; // 'add-scheme'
 * change.replacement; // 'https://'
 */
export interface Change {
    code: ChangeCode;
    /** Where it starts in the given text, in UTF-16 units. */
    index: number;
    /** Zero for an insertion. */
    length: number;
    /** Empty for a removal, but for a hidden character that is kept as an escape. */
    replacement: string;
}
