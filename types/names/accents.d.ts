/** Makes a function that takes the accents off, but for those that make a letter of the language. */
export declare function accentRemover(locale: string): (text: string) => string;
