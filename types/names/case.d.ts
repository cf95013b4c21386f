export declare const DOTLESS_I = "\u0131";
/** Whether the language has the dotless i as a letter, with `I` as its capital. */
export declare function hasDotlessI(locale: string): boolean;
/** Makes a function that gives one text for all that differ only in case and normalization. */
export declare function caseFolder(locale: string): (text: string) => string;
