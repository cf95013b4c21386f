/** Where the script of the character at `start` gives way to another, or else `end`. */
export declare function endOfScript(text: string, start: number, end: number): number;
/** Whether the characters at both indices are kanji or kana, which one word may mix. */
export declare function areJapanese(text: string, ...indices: [number, number]): boolean;
