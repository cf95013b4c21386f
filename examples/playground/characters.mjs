// What there is to say of one character: its code point, its script, and what it passes for.

import { skeleton } from 'iri-url/text';

export const UNSEEN = /(?! )[\p{Cc}\p{Cs}\p{Co}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

// An engine can test for a script, but not name one. These are in use today, or pass for Latin.
const SCRIPTS = `Latin Cyrillic Greek Armenian Georgian Hebrew Arabic Han Hiragana Katakana Hangul
  Bopomofo Thai Lao Khmer Myanmar Tibetan Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu
  Kannada Malayalam Sinhala Thaana Ethiopic Adlam Balinese Bamum Batak Braille Buginese
  Canadian_Aboriginal Carian Chakma Cham Cherokee Coptic Deseret Elbasan Gothic Hanifi_Rohingya
  Javanese Kayah_Li Lepcha Limbu Lisu Lycian Mandaic Meetei_Mayek Miao Mongolian New_Tai_Lue Newa
  Nko Ogham Ol_Chiki Old_Italic Osage Runic Saurashtra Sundanese Syloti_Nagri Syriac Tai_Le Tai_Tham
  Tai_Viet Tifinagh Vai Wancho Warang_Citi Yi`
  .split(/\s+/)
  .map((name) => ({ name, pattern: new RegExp(`\\p{Script=${name}}`, 'u') }));

// An engine cannot name a character either. These are the ones that have no shape to show.
const NAMES = new Map([
  [' ', 'space'],
  ['\t', 'tab'],
  ['\n', 'line break'],
  ['\r', 'carriage return'],
  ['\u00A0', 'no-break space'],
  ['\u00AD', 'soft hyphen'],
  ['\u061C', 'Arabic letter mark'],
  ['\u200B', 'zero-width space'],
  ['\u200C', 'zero-width non-joiner'],
  ['\u200D', 'zero-width joiner'],
  ['\u200E', 'left-to-right mark'],
  ['\u200F', 'right-to-left mark'],
  ['\u202A', 'left-to-right embedding'],
  ['\u202B', 'right-to-left embedding'],
  ['\u202C', 'end of an embedding or override'],
  ['\u202D', 'left-to-right override'],
  ['\u202E', 'right-to-left override'],
  ['\u2060', 'word joiner'],
  ['\u2066', 'left-to-right isolate'],
  ['\u2067', 'right-to-left isolate'],
  ['\u2068', 'first-strong isolate'],
  ['\u2069', 'end of an isolate'],
  ['\u3000', 'ideographic space'],
  ['\uFEFF', 'byte order mark'],
]);

const PRINTABLE_ASCII = /^[ -~]+$/;

/** @param {string} character */
export function codePointOf(character) {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** @param {string} character */
export function nameOf(character) {
  const name = NAMES.get(character);
  return codePointOf(character) + (name ? ` (${name})` : '');
}

/** @param {string} character */
export function scriptOf(character) {
  if (/[\p{Cn}\p{Co}\p{Cs}]/u.test(character)) return 'no script';
  if (/[\p{Script=Common}\p{Script=Inherited}]/u.test(character)) return 'common to all scripts';
  const script = SCRIPTS.find(({ pattern }) => pattern.test(character));
  return script ? `${script.name.replaceAll('_', ' ')} script` : 'a rare script';
}

/**
 * What a reader would take it for, if that is something else.
 * @param {string} character
 */
export function lookOf(character) {
  if (PRINTABLE_ASCII.test(character)) return undefined;
  const plain = character.normalize('NFKC');
  const look = PRINTABLE_ASCII.test(plain) ? plain : skeleton(character).normalize();
  return look === '' || look === character ? undefined : look;
}

/**
 * The ASCII word that a reader would take it for, if there is one.
 * @param {string} word
 */
export function asciiLookOf(word) {
  const look = [...word].map((character) => lookOf(character) ?? character).join('');
  return look !== word && PRINTABLE_ASCII.test(look) ? look : undefined;
}
