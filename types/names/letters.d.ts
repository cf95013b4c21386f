/** Whether `marked` is a letter of its own, and not `plain` with an accent. */
export type LetterTest = (marked: string, plain: string) => boolean;
export declare function letterTest(locale: string): LetterTest;
