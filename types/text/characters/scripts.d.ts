import { type Piece } from '../span.js';
/** The scripts that a word may join to Latin at each restriction level. */
export declare const HIGHLY_RESTRICTIVE: string[];
export declare const MODERATELY_RESTRICTIVE: string[];
/** The inside of a character class for the named scripts. Needs the `u` flag. */
export declare function scriptClass(names: readonly string[]): string;
/** None for what every script uses. All the scripts that are not listed count as one. */
export declare function scriptsOf(character: string): string[];
export declare function shared(a: string[], b: string[]): string[];
/** Characters that have a script in common. */
export interface ScriptRun {
    scripts: string[];
    characters: Piece[];
}
/** Cuts a word where its script changes. What every script uses, such as `1`, is left out. */
export declare function scriptRuns(word: string): ScriptRun[];
export declare function isLatin(run: ScriptRun | undefined): boolean;
/** Whether a word is neither in one script, nor in Latin and one of `latinPartners`. */
export declare function mixesScripts(runs: ScriptRun[], latinPartners: string[]): boolean;
/** The words that are not plain ASCII. An escape ends a word, as its digits are no letters. */
export declare function nonASCIIWords(text: string): Piece[];
