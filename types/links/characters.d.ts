export declare const HARD = 0;
export declare const INCLUDE = 1;
export declare const SOFT = 2;
export declare const OPEN = 3;
export declare const CLOSE = 4;
export declare const LOW_LINE = 95;
export declare function linkTerm(codePoint: number): number;
/** Link_Bracket. */
export declare function openerOf(closer: number): number;
/** Link_Email. */
export declare function isInLocalPart(codePoint: number): boolean;
/** Letters, marks, digits and the hyphen. */
export declare function isInLabel(codePoint: number): boolean;
/** The same, with `_` and symbols such as emoji. Only a scheme shows that they are in a host. */
export declare function isInLooseLabel(codePoint: number): boolean;
type CharacterClass = (codePoint: number) => boolean;
export declare function isOneAt(text: string, index: number, isMember: CharacterClass): boolean;
/** Where the run of members that starts at `index` ends. */
export declare function endOfRun(text: string, index: number, isMember: CharacterClass): number;
/** Where the run of members that ends at `index` starts, but not before `floor`. */
export declare function startOfRun(text: string, index: number, isMember: CharacterClass, floor: number): number;
export {};
