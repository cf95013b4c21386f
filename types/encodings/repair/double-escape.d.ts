import type { Mend } from './mend.js';
/**
 * How often a text was escaped again. Only a non-ASCII character tells, as `%2520` may be the
 * one escape of a name that holds `%20`.
 */
export declare function extraLayersOf(text: string): number;
/** Takes off no more than `layers`, so that a percent sign in the text stays one. */
export declare function doubleEscapeAt(text: string, start: number, layers: number): Mend | undefined;
