// Where the Standard ends each part of raw input. The parser and `locateInput` share these.

import { FILE, type SpecialScheme } from '../syntax/schemes.js';
import { isLetter } from '../unicode/ascii.js';
import {
  AT_SIGN,
  BACKSLASH,
  COLON,
  LEFT_BRACKET,
  NUMBER_SIGN,
  QUESTION_MARK,
  RIGHT_BRACKET,
  SLASH,
  VERTICAL_LINE,
} from '../unicode/codes.js';
import { EOF, lastIndexOfUnit, unitAt, unitOrEOF } from '../unicode/units.js';

/** Under a special scheme, a backslash counts. */
export function isSlashAt(input: string, index: number, special?: SpecialScheme): boolean {
  const code = unitOrEOF(input, index);
  return code === SLASH || (code === BACKSLASH && special !== undefined);
}

export function hasTwoSlashesAt(input: string, index: number, special?: SpecialScheme): boolean {
  return isSlashAt(input, index, special) && isSlashAt(input, index + 1, special);
}

export function skipSlashes(input: string, index: number, special: SpecialScheme): number {
  while (isSlashAt(input, index, special)) index++;
  return index;
}

/** Whether the input, or all of it before the query and the fragment, ends at `index`. */
export function endsPath(input: string, index: number): boolean {
  const code = unitOrEOF(input, index);
  return code === EOF || code === QUESTION_MARK || code === NUMBER_SIGN;
}

/** Whether a segment, or an authority, ends at `index`. It reads once, as it is called in loops. */
export function endsSegment(input: string, index: number, special?: SpecialScheme): boolean {
  const code = unitOrEOF(input, index);
  return (
    code === SLASH ||
    code === EOF ||
    code === QUESTION_MARK ||
    code === NUMBER_SIGN ||
    (code === BACKSLASH && special !== undefined)
  );
}

export function findAuthorityEnd(input: string, index: number, special?: SpecialScheme): number {
  while (!endsSegment(input, index, special)) index++;
  return index;
}

/** In the authority from `start` to `end`, the host comes after the last `@`. */
export function findHostStart(input: string, start: number, end: number): number {
  return Math.max(lastIndexOfUnit(input, AT_SIGN, end) + 1, start);
}

/** The host ends at the first colon outside brackets, or else with the authority, at `end`. */
export function findHostEnd(input: string, index: number, end: number): number {
  for (let isInBrackets = false; index < end; index++) {
    const code = unitAt(input, index);
    if (code === COLON && !isInBrackets) break;
    if (code === LEFT_BRACKET || code === RIGHT_BRACKET) isInBrackets = code === LEFT_BRACKET;
  }
  return index;
}

/** https://url.spec.whatwg.org/#start-with-a-windows-drive-letter */
export function startsWithDriveLetter(input: string, index: number): boolean {
  const second = unitOrEOF(input, index + 1);
  return (
    (second === COLON || second === VERTICAL_LINE) &&
    isLetter(unitAt(input, index)) &&
    endsSegment(input, index + 2, FILE)
  );
}
