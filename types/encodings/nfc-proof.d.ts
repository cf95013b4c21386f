/** Replaces each character that NFC would change, move or merge with the ASCII from `write`. */
export declare function proofAgainstNFC(text: string, write: (character: string) => string): string;
