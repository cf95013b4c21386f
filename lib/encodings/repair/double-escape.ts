// UTF-8 whose escapes were escaped again, once or more.

import { ESCAPE_LENGTH, escapedCodePointAt, escapedLength } from '../../percent/decode.js';
import { LAST_ASCII } from '../../unicode/codes.js';
import { replaceEach } from '../../unicode/splicer.js';
import type { Mend } from './mend.js';

const LONGEST_CHARACTER = 4;
const DOUBLE_ESCAPE = /%(?:25){1,8}([\da-f]{2})/iy;
const ESCAPED_PERCENT = /%(?:25){1,8}(?=[\da-f]{2})/gi;

/** The character whose UTF-8 is escaped again at `start`, if one is. */
function characterAt(text: string, start: number): { codePoint: number; end: number } | undefined {
  const ends: number[] = [];
  const escapes: string[] = [];
  DOUBLE_ESCAPE.lastIndex = start;
  for (let match; ends.length < LONGEST_CHARACTER && (match = DOUBLE_ESCAPE.exec(text));) {
    escapes.push(`%${match[1]}`);
    ends.push(DOUBLE_ESCAPE.lastIndex);
  }
  const codePoint = escapedCodePointAt(escapes.join(''), 0);
  if (codePoint === undefined) return undefined;
  return { codePoint, end: ends[escapedLength(codePoint) / ESCAPE_LENGTH - 1] as number };
}

/** `%2520` alone proves nothing, as a name can hold `%20`. A non-ASCII character does. */
export function isEscapedTwice(text: string): boolean {
  for (let index = text.indexOf('%25'); index >= 0; index = text.indexOf('%25', index + 1)) {
    if ((characterAt(text, index)?.codePoint ?? 0) > LAST_ASCII) return true;
  }
  return false;
}

export function doubleEscapeAt(text: string, start: number): Mend | undefined {
  let end = start;
  for (let character; (character = characterAt(text, end));) end = character.end;
  if (end === start) return undefined;
  const meant = replaceEach(text.slice(start, end), ESCAPED_PERCENT, () => '%');
  return { code: 'double-escape', end, meant };
}
