/** Turns full-width ASCII into ASCII. Every character keeps its index. */
export declare function fromFullWidth(text: string): string;
