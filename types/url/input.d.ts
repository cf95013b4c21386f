import { type Offsets } from '../syntax/components.js';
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
export declare const TABS_AND_NEWLINES: RegExp;
export declare function removeTabsAndNewlines(text: string): string;
/** The index of the first unit that is no C0 control or space. */
export declare function trimmedStart(text: string): number;
export declare function trimControls(text: string): string;
export declare function cleanInput(text: string): string;
/** Under a special scheme, a backslash counts. */
export declare function isSlashAt(input: string, index: number, special?: SpecialScheme): boolean;
export declare function hasTwoSlashesAt(input: string, index: number, special?: SpecialScheme): boolean;
export declare function skipSlashes(input: string, index: number, special: SpecialScheme): number;
/** Whether the input, or all of it before the query and the fragment, ends at `index`. */
export declare function endsPath(input: string, index: number): boolean;
/** Whether a segment, or an authority, ends at `index`. It reads once, as it is called in loops. */
export declare function endsSegment(input: string, index: number, special?: SpecialScheme): boolean;
export declare function findAuthorityEnd(input: string, index: number, special?: SpecialScheme): number;
/** In the authority from `start` to `end`, the host comes after the last `@`. */
export declare function findHostStart(input: string, start: number, end: number): number;
/** The host ends at the first colon outside brackets, or else with the authority, at `end`. */
export declare function findHostEnd(input: string, index: number, end: number): number;
/** https://url.spec.whatwg.org/#start-with-a-windows-drive-letter */
export declare function startsWithDriveLetter(input: string, index: number): boolean;
export declare function skipDigits(input: string, index: number): number;
/** The end of the single-dot or double-dot segment at `start`. With none there, it is `start`. */
export declare function dotSegmentEnd(input: string, start: number, special?: SpecialScheme): number;
