import type { Script } from './scripts.js';
import { type Letter } from './spelling.js';
interface Word {
    letters: Letter[];
    isAmongASCII: boolean;
}
/** What a text costs in every language alike, and the words on which languages differ. */
export interface Analysis {
    cost: number;
    words: Word[];
}
export declare function analyze(text: string): Analysis;
export declare function costIn(scripts: Script[], { cost, words }: Analysis): number;
export {};
