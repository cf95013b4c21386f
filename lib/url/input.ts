// The Standard's reading of raw input: what it takes out, and where it ends each part. A browser
// repairs slashes, and so can find a host in what the generic syntax takes for a path:
// `https:/a.example`, `\\a.example`. So whatever is shown to a person, or decides on trust, asks here.

import {
  AT_SIGN,
  BACKSLASH,
  COLON,
  FULL_STOP,
  isDigit,
  isLetter,
  LEFT_BRACKET,
  NUMBER_SIGN,
  PERCENT_SIGN,
  QUESTION_MARK,
  RIGHT_BRACKET,
  SLASH,
  SPACE,
  VERTICAL_LINE,
} from '../base/ascii.js';
import { wellFormed } from '../base/characters.js';
import { replaceEach } from '../base/splicer.js';
import { EOF, lastIndexOfUnit, lengthOf, sliceOf, unitAt, unitOrEOF } from '../base/units.js';
import { ESCAPE_LENGTH, escapedByteAt } from '../percent/decode.js';
import { indexOrEnd, type Offsets } from '../syntax/components.js';
import { FILE, protocolLength, specialScheme, type SpecialScheme } from '../syntax/schemes.js';

export interface InputOffsets extends Offsets {
  /** The input's own scheme, in lower case. */
  scheme: string | undefined;
  /** The scheme that it is read under, if that is a special one. */
  special: SpecialScheme | undefined;
  /** Where the authority starts, after however many slashes, if the input has one. */
  authorityStart: number | undefined;
}

/**
 * Where the parser would find the components of text that `cleanInput` has cleaned, valid or not.
 * With no `baseScheme`, a relative reference is read as a link on a web page would be.
 */
export function locateInput(input: string, baseScheme?: string): InputOffsets {
  const protocolEnd = protocolLength(input);
  const scheme = protocolEnd > 0 ? input.slice(0, protocolEnd - 1).toLowerCase() : undefined;
  const special = specialScheme(scheme ?? baseScheme ?? 'https');
  const isRelative = scheme === undefined || scheme === baseScheme;
  const authorityStart = findAuthorityStart(input, protocolEnd, special, isRelative);

  let [hostStart, hostEnd, pathStart] = [protocolEnd, protocolEnd, protocolEnd];
  if (authorityStart !== undefined) {
    pathStart = findAuthorityEnd(input, authorityStart, special);
    hostStart = special === FILE ? authorityStart : findHostStart(input, authorityStart, pathStart);
    hostEnd = findHostEnd(input, hostStart, pathStart);
  }
  const queryEnd = indexOrEnd(input, '#');
  const pathEnd = indexOrEnd(input, '?', 0, queryEnd);
  const offsets = { protocolEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd };
  return { ...offsets, scheme, special, authorityStart };
}

function findAuthorityStart(
  input: string,
  index: number,
  special: SpecialScheme | undefined,
  isRelative: boolean,
): number | undefined {
  const hasSlashes = hasTwoSlashesAt(input, index, special);
  if (special && special !== FILE) {
    return hasSlashes || !isRelative ? skipSlashes(input, index, special) : undefined;
  }
  const start = index + '//'.length;
  return hasSlashes && !(special && startsWithDriveLetter(input, start)) ? start : undefined;
}

export const TABS_AND_NEWLINES = /[\t\n\r]+/g;

export function removeTabsAndNewlines(text: string): string {
  if (text.search(TABS_AND_NEWLINES) < 0) return text;
  // Surrogates are settled first: two halves with a tab between them are not a pair.
  return replaceEach(wellFormed(text), TABS_AND_NEWLINES, () => '');
}

/** The index of the first unit that is no C0 control or space. */
export function trimmedStart(text: string): number {
  let start = 0;
  while (start < lengthOf(text) && unitAt(text, start) <= SPACE) start++;
  return start;
}

export function trimControls(text: string): string {
  const start = trimmedStart(text);
  let end = lengthOf(text);
  while (end > start && unitAt(text, end - 1) <= SPACE) end--;
  return sliceOf(text, start, end);
}

export function cleanInput(text: string): string {
  return removeTabsAndNewlines(trimControls(text));
}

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

export function skipDigits(input: string, index: number): number {
  while (isDigit(unitOrEOF(input, index))) index++;
  return index;
}

/** The end of the single-dot or double-dot segment at `start`. With none there, it is `start`. */
export function dotSegmentEnd(input: string, start: number, special?: SpecialScheme): number {
  const afterOne = skipDot(input, start);
  if (afterOne === start) return start;
  const end = skipDot(input, afterOne);
  return endsSegment(input, end, special) ? end : start;
}

/** A dot counts where it is escaped too. */
export function skipDot(input: string, index: number): number {
  const unit = unitOrEOF(input, index);
  if (unit === FULL_STOP) return index + 1;
  const isEscapedDot = unit === PERCENT_SIGN && escapedByteAt(input, index) === FULL_STOP;
  return isEscapedDot ? index + ESCAPE_LENGTH : index;
}
