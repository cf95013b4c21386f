/** The confusables that lead to ASCII, apart so that only `skeleton` loads them all. */
export declare const LOOK_ALIKES: {
    codePoints: string;
    prototypes: string;
};
