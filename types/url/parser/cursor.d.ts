import { type Splicer } from '../../base/splicer.js';
import type { EncodeSet } from '../../percent/encode-sets.js';
import type { Offsets } from '../../syntax/components.js';
import type { SpecialScheme } from '../../syntax/schemes.js';
/**
 * One pass over an input. The states note in it where each component ends, and write through it
 * what needs repair. It never leaves the parser.
 */
export interface Cursor extends Offsets, Splicer {
    special: SpecialScheme | undefined;
    /** Whether anything was rewritten that may be a tab, a newline, or a space or control at an end. */
    mayNeedCleaning: boolean;
    /** Whether the path of a `file:` URL starts with a drive letter, which no `..` removes. */
    hasDrive: boolean;
}
export declare function cursorOver(input: string): Cursor;
/** Escapes the character at `index` if it is in `set`, and gives the index after it. */
export declare function escapeCharacterAt(cursor: Cursor, index: number, set: EncodeSet): number;
/** Escapes as far as the end, or a `?` or `#` that is in `set`, and gives that index. */
export declare function escapeToDelimiter(cursor: Cursor, index: number, set: EncodeSet): number;
