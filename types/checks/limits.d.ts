export * from './sizes.js';
export declare const TOO_LONG = "the input is longer than the limit of 32 Mi UTF-16 units";
export declare const SHORT_TOO_LONG = "the input is longer than the limit of 64 Ki (65,536) UTF-16 units";
export declare function tooLong(problem?: string): TypeError;
export declare function withinLimit(text: string): string;
export declare function withinShortLimit<T extends {
    length: number;
}>(text: T): T;
