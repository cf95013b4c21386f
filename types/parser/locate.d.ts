import { type Offsets } from '../syntax/offsets.js';
import { type SpecialScheme } from '../syntax/schemes.js';
export interface InputOffsets extends Offsets {
    /** The input's own scheme, in lower case. */
    scheme: string | undefined;
    /** The scheme that it is read under, if that is a special one. */
    special: SpecialScheme | undefined;
    /** Where the authority starts, after however many slashes, if the input has one. */
    authorityStart: number | undefined;
}
/**
 * Where the parser would find the components of text that `cleanInput` has cleaned, valid or not.
 * With no `baseScheme`, a relative reference is read as a link on a web page would be.
 */
export declare function locateInput(input: string, baseScheme?: string): InputOffsets;
