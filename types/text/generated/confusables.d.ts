/** The packed code points that are confusable with each prototype. */
export declare const CONFUSABLES: {
    prototypes: string;
    codePoints: string;
};
