// The `%uHHHH` that JavaScript's `escape` writes for a UTF-16 unit.

import { replaceEach } from '../../base/splicer.js';
import { codePointAt } from '../../base/units.js';
import { escapeCodePoint } from '../../percent/encode.js';
import type { Mend } from './mend.js';

const HEX = '[\\dA-Fa-f]';
const SURROGATE_PAIR = `%u[Dd][89ABab]${HEX}{2}%u[Dd][C-Fc-f]${HEX}{2}`;
const OTHER_UNIT = `%u(?![Dd][89A-Fa-f])${HEX}{4}`;
const CHARACTER = `${SURROGATE_PAIR}|${OTHER_UNIT}`;

const NEXT_CHARACTER = new RegExp(CHARACTER, 'y');
const EACH_CHARACTER = new RegExp(CHARACTER, 'g');

export function percentUAt(text: string, start: number): Mend | undefined {
  let end = (NEXT_CHARACTER.lastIndex = start);
  while (NEXT_CHARACTER.test(text)) end = NEXT_CHARACTER.lastIndex;
  if (end === start) return undefined;

  const meant = replaceEach(text.slice(start, end), EACH_CHARACTER, (escapes) => {
    const units = escapes.split('%u').slice(1);
    const character = String.fromCharCode(...units.map((hex) => parseInt(hex, 16)));
    return escapeCodePoint(codePointAt(character, 0));
  });
  return { code: 'percent-u', end, meant };
}
