/** Names a character in a message: `U+202E`, or `"|" (U+007C)` for visible ASCII. */
export declare function describeCharacter(character: string): string;
