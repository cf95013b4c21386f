/** The letters, spacing marks and digits of class L. */
export declare const LEFT_TO_RIGHT: RegExp;
