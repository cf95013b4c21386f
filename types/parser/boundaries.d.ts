import { type SpecialScheme } from '../syntax/schemes.js';
export declare function isSlashAt(input: string, index: number, special?: SpecialScheme): boolean;
export declare function hasTwoSlashesAt(input: string, index: number, special?: SpecialScheme): boolean;
export declare function skipSlashes(input: string, index: number, special: SpecialScheme): number;
/** Whether the input, or all of it before the query and the fragment, ends at `index`. */
export declare function endsPath(input: string, index: number): boolean;
/** Whether a segment, or an authority, ends at `index`. */
export declare function endsSegment(input: string, index: number, special?: SpecialScheme): boolean;
export declare function findAuthorityEnd(input: string, index: number, special?: SpecialScheme): number;
/** In the authority from `start` to `end`, the host comes after the last `@`. */
export declare function findHostStart(input: string, start: number, end: number): number;
/** The host ends at the first colon outside brackets, or else with the authority, at `end`. */
export declare function findHostEnd(input: string, index: number, end: number): number;
/** https://url.spec.whatwg.org/#start-with-a-windows-drive-letter */
export declare function startsWithDriveLetter(input: string, index: number): boolean;
