// Sets of characters. Each string is the inside of a regular expression's character class.

// The escaped set below U+10000, surrogates included, comes in two halves: Node 20 is slow
// over a class of more than 16 ranges. They need no `u` flag.
export const ESCAPED_BELOW_2000 = '\x80-\xA0\xAD\u034F\u061C\u115F\u1160\u1680\u17B4\u17B5\u180E';
export const ESCAPED_FROM_2000 =
  '\u2000-\u200B\u200E\u200F\u2028-\u202F\u205F-\u206F\u3000\u3164\uD800-\uF8FF' +
  '\uFDD0-\uFDEF\uFEFF\uFFA0\uFFF0-\uFFFF';

/** The source of a regular expression that quickly finds the escaped set, and any surrogate. */
export const MAYBE_ESCAPED = `[${ESCAPED_BELOW_2000}]|[${ESCAPED_FROM_2000}]`;

/** The last two code points of planes 1 to 14, which are noncharacters. Needs the `u` flag. */
export const PLANE_ENDS = '123456789ABCDE'.replace(/./g, '\\u{$&FFFE}\\u{$&FFFF}');

/**
 * The escaped set: what draft §3.1 e and f forbid, and what cannot be seen. It is a fixed
 * table, so that `href` never depends on the engine's Unicode version. Needs the `u` flag,
 * under which the surrogates in it match only where they are unpaired.
 */
export const ESCAPED =
  ESCAPED_BELOW_2000 +
  ESCAPED_FROM_2000 +
  PLANE_ENDS +
  '\u{1BCA0}-\u{1BCA3}\u{1D173}-\u{1D17A}\u{E0000}-\u{E0FFF}\u{F0000}-\u{10FFFF}';

/** Joiners and variation selectors: unseen, but needed by Persian, Indic scripts and emoji. */
export const JOINERS_AND_SELECTORS = '\u180B-\u180D\u180F\u200C-\u200D\uFE00-\uFE0F';

/** The ideographic full stops, which IDNA reads as dots. */
export const WIDE_DOTS = '\\u3002\\uFF0E\\uFF61';

export const ASCII_CONTROLS = '\0-\x1F\x7F';

const NON_ASCII = /[^\0-\x7F]/;
const IN_ESCAPED_SET = new RegExp(`[${ESCAPED}]`, 'u');

export function isASCII(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** The index of the first non-ASCII character, or else the length. */
export function asciiLength(text: string): number {
  const index = text.search(NON_ASCII);
  return index < 0 ? text.length : index;
}

/** Whether `text` has, raw, a character of the escaped set. */
export function hasEscapedSetCharacter(text: string): boolean {
  return IN_ESCAPED_SET.test(text);
}
