/** Where a Hebrew geresh or a Chinese comma, say, stands by a letter of its script. */
export declare function findNativePunctuation(text: string): Set<number>;
