export interface Script {
    /** Latin letters mix with ASCII ones, and East Asian text has no spaces to part it from them. */
    kind: 'latin' | 'alphabet' | 'east-asian';
    /** The cost of a small letter, or `undefined` if it is none of this script's. */
    costOf(letter: string): number | undefined;
}
/** `spread` is how many times as frequent the first letter is as the last. */
export declare function alphabet(letters: string, kind?: Script['kind'], spread?: number): Script;
export declare const HIRAGANA: Script;
export declare const KATAKANA: Script;
export declare const HALF_WIDTH_KATAKANA: Script;
/** Levels 1 and 2 of JIS X 0208. */
export declare const KANJI: Script;
/** Levels 1 and 2 of GB 2312. */
export declare const SIMPLIFIED: Script;
/** Big5's frequent characters, and its less frequent ones. */
export declare const TRADITIONAL: Script;
/** The 2,350 syllables of KS X 1001, and its hanja. */
export declare const HANGUL: Script;
