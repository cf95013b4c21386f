import { type Piece } from '../span.js';
/** Takes the text with its escapes, whose digits are no Latin letters. */
export declare function misleadingLookAlikes(text: string): Piece[];
