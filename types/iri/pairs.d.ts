export type Pair = [name: string, value: string];
export declare function appendPair(pairs: Pair[], pair: Pair): Pair[];
/** It takes the place of the first pair with its name, and the others go. */
export declare function setPair(pairs: Pair[], pair: Pair): Pair[];
export declare function sortPairs(pairs: Pair[]): Pair[];
