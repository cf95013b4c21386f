import { type Reference } from '../base/arguments.js';
/** Room for a base, and for the longest input with each unit escaped as nine. */
export declare const MAX_ADDRESS_LENGTH: number;
export declare const ADDRESS_TOO_LONG = "the address is longer than the limit of 1 Mi UTF-16 units";
/** The text of a reference. In a string, an escaped character counts as the character. */
export declare function boundedTextOf(reference: Reference): string;
