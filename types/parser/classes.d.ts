/** The classes of the unit at `index`, which must be within the text. */
export declare function classesAt(text: string, index: number): number;
