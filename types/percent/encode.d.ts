import { type EncodeSet } from './encode-sets.js';
/** Writes a byte as `%HH`. */
export declare function escapeByte(byte: number): string;
/** Escapes any one character. An unpaired surrogate is written as U+FFFD. */
export declare function escapeCodePoint(codePoint: number): string;
/** Escapes the members of `set`. Escapes that are there already stay, unless `%` is a member. */
export declare function percentEncode(text: string, set: EncodeSet, space?: string): string;
export declare function escapeNonASCII(text: string): string;
/** As `escapeNonASCII`, and faster on a whole `href`, where the engine has UTF-8 codecs. */
export declare function escapeHref(href: string): string;
