// UTF-8 that was read as windows-1252, or as Latin-1, and then left raw or escaped as UTF-8.

import { isASCII, LAST_ASCII } from '../../base/ascii.js';
import { characterOf, codePointAt, unitsOf } from '../../base/units.js';
import {
  decodeNonASCII,
  ESCAPE_LENGTH,
  escapedCodePointAt,
  escapedLength,
  percentDecode,
} from '../../percent/decode.js';
import { escapeByte } from '../../percent/encode.js';
import { replaceNonASCII } from '../characters.js';
import { codecFor } from '../codec.js';
import type { Mend } from './mend.js';

const LONGEST_CHARACTER = 4;

/** What no one writes: controls, private use, and the gaps in the blocks that accidents reach. */
const NEVER_MEANT = /[\x80-\x9F\uE000-\uF8FF\u05C8-\u05CF\u05F5-\u05FF\u0700-\u077F\u07C0-\u07FF]/;

/** What can follow an accented letter in sound text: `nížší`, `CAFÉ®`, `„Gruß“`, `3×½`. */
const SOUND_TEXT = /^.[šžŠŽ‘’“”‹›«»…–—•®™©°²³´·¼½¾\xA0\xAD]+$/;

/** What is so often the victim that it needs no more proof: Latin-1, Vietnamese and punctuation. */
const USUAL_VICTIM = /[\xA0-\xFF\u1EA0-\u1EF9\u2000-\u27BF]/;

const LATIN_EXTENDED = /[\u0100-\u017F\u01A0\u01A1\u01AF\u01B0\u0218-\u021B]/;

const FIRST_GREEK = '\u0370';

const LETTER = /[A-Za-zÀ-ÖØ-öø-ž]/;
const SMALL = /\p{Ll}/u;
const CAPITAL = /\p{Lu}/u;

interface Character {
  codePoint: number;
  end: number;
}

/** The character at `index`, raw or escaped. */
function rawOrEscapedAt(text: string, index: number): Character {
  const escaped = escapedCodePointAt(text, index);
  if (escaped !== undefined) return { codePoint: escaped, end: index + escapedLength(escaped) };
  const codePoint = codePointAt(text, index);
  return { codePoint, end: index + unitsOf(codePoint) };
}

/** The escape of the byte that was misread as a character, if any could be. */
function misreadByte(codePoint: number): string | undefined {
  if (codePoint <= LAST_ASCII) return undefined;
  if (codePoint <= 0xff) return escapeByte(codePoint);
  return codecFor('windows-1252').escapesOf(characterOf(codePoint));
}

/** The character whose UTF-8 the characters at `start` stand for, if they do. */
function misreadAt(text: string, start: number): Character | undefined {
  const ends: number[] = [];
  const escapes: string[] = [];
  for (let index = start; ends.length < LONGEST_CHARACTER && index < text.length;) {
    const { codePoint, end } = rawOrEscapedAt(text, index);
    const isLead = codePoint >= 0xc2 && codePoint <= 0xf4;
    const escape = isLead === (index === start) ? misreadByte(codePoint) : undefined;
    if (escape === undefined) break;
    escapes.push(escape);
    ends.push((index = end));
  }
  const codePoint = escapedCodePointAt(escapes.join(''), 0);
  if (codePoint === undefined) return undefined;
  return { codePoint, end: ends[escapedLength(codePoint) / ESCAPE_LENGTH - 1] as number };
}

export function mojibakeAt(text: string, start: number): Mend | undefined {
  const first = misreadAt(text, start);
  if (!first) return undefined;
  let end = first.end;
  for (let next; (next = misreadAt(text, end));) end = next.end;

  const seen = decodeNonASCII(text.slice(start, end));
  // Two in a row are no accident, but one can be.
  if (end === first.end) {
    const lastUnits = text.slice(Math.max(start - LONGEST_CHARACTER * ESCAPE_LENGTH, 0), start);
    const before = percentDecode(lastUnits, 'replace').slice(-1);
    const after = end < text.length ? characterOf(rawOrEscapedAt(text, end).codePoint) : '';
    if (isAccident(seen, characterOf(first.codePoint), before, after)) return undefined;
  }
  const meant = replaceNonASCII(seen, (each) => misreadByte(codePointAt(each, 0)) as string);
  return { code: 'mojibake', end, meant };
}

/** Whether `seen` is likelier to be what was written than a misreading of `meant`. */
function isAccident(seen: string, meant: string, before: string, after: string): boolean {
  if (NEVER_MEANT.test(meant)) return true;
  if (USUAL_VICTIM.test(meant) || !SOUND_TEXT.test(seen)) return false;

  // A misreading spares no character, so a sound one next to it speaks for it: `ÅŽÕ`.
  if (!isASCII(before + after)) return true;

  // No word has a capital after a small letter, or a sign between the two: `siÄ™`, `DÄ›ti`.
  const endsInSign = !LETTER.test(seen.slice(-1));
  const breaksWord = SMALL.test(before) || (endsInSign && SMALL.test(after));
  if (CAPITAL.test(seen.charAt(0)) && breaksWord) return false;

  // `HYVÄ”` ends a word in capitals, where `MOÅ»NA` does not.
  if (LATIN_EXTENDED.test(meant)) return CAPITAL.test(before) && endsInSign && !LETTER.test(after);
  // Phonetic letters and marks are rarer than `É”`.
  if (meant < FIRST_GREEK) return true;
  // One letter of another script does not stand in a Latin word, or in a product of numbers.
  return (seen.startsWith('×') ? /[\da-z]/i : LETTER).test(before + after);
}
