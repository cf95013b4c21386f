import { type Piece } from '../span.js';
export interface LookAlike extends Piece {
    /** The ASCII text that it passes for. */
    ascii: string;
}
/** The inside of a character class: letters and digits that are only styled forms of others. */
export declare const STYLED_FORMS: string;
/** The ASCII text that a non-ASCII character can pass for, if any. */
export declare function asciiLookOf(character: string): string | undefined;
export declare function isDelimiter(ascii: string | undefined): boolean;
/** The look-alikes in `text`, by where they start. */
export declare function findLookAlikes(text: string): Map<number, LookAlike>;
