/** Whether a character is in everyday use, by UTS #39 §3.1. */
export declare function isAllowedInIdentifiers(character: string): boolean;
