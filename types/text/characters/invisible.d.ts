import { type Piece } from '../span.js';
/** The inside of a character class. Spaces leave a gap, and so are not in it. */
export declare const INVISIBLE = "\\p{Cc}\\p{Default_Ignorable_Code_Point}\\u2028\\u2029\\uFFF9-\\uFFFC";
export declare const INVISIBLE_RUNS: RegExp;
export declare const JOINER: RegExp;
/**
 * The characters of an invisible run that no script needs. Only the visible neighbours count, so
 * that removing these leaves the others needed: at most one selector and one joiner.
 */
export declare function needlessInRun(text: string, run: Piece): Piece[];
export declare function needlessInvisibles(text: string): Piece[];
