/** Each confusable character, with its prototype. */
export declare const CONFUSABLES: {
    codePoints: string;
    prototypes: string;
};
