// Which characters may stand raw in an IRI that we write (draft §2.4, step 3).

import { MAX_MARKS } from '../checks/sizes.js';
import { decodeNonASCII, escapedCodePointAt, escapedLength } from '../percent/decode.js';
import { NON_ASCII_SET } from '../percent/encode-sets.js';
import { escapeCodePoint, escapeNonASCII } from '../percent/encode.js';
import { isASCII } from '../unicode/ascii.js';
import { isInEscapedSet, JOINERS_AND_SELECTORS } from '../unicode/characters.js';
import { ClusterWalk, isMark, isStable, writeInNFC } from '../unicode/clusters.js';
import { characterOf, codePointAt, unitsOf } from '../unicode/code-points.js';
import { LAST_ASCII, SPACE } from '../unicode/codes.js';
import { normalizeBounded, replaceRunsOfMarks } from '../unicode/normalization.js';
import { outputOf, splice, splicerOf } from '../unicode/splicer.js';
import { lengthOf, skip, sliceOf, unitAt } from '../unicode/units.js';

const JOINER = new RegExp(`[${JOINERS_AND_SELECTORS}]`);

/** The raw text that may combine with what is before it: marks, or one character, such as a jamo. */
const MAY_COMBINE = /\p{M}{1,31}|[^\0-\x7F]?/uy;

/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export function decodeReadable(text: string): string {
  const decoded = decodeNonASCII(text);
  return decoded === text || isAllReadable(decoded) ? decoded : decodeOneByOne(text);
}

/** Whether a character can be seen, or is a joiner with something to join. */
function canBeSeen(codePoint: number, previous: number): boolean {
  return (
    !isInEscapedSet(codePoint) && !(previous <= LAST_ASCII && JOINER.test(characterOf(codePoint)))
  );
}

/** The units that have been found readable wherever they stand. */
const isAlwaysReadable = /* @__PURE__ */ new Uint8Array(0x10000);

/** Judges a text as a whole, which asks the engine for NFC once at most. */
function isAllReadable(text: string): boolean {
  let isKnownNFC = true;
  let marks = 0;
  let previous = 0;
  const length = lengthOf(text);
  for (let index = NON_ASCII_SET.skipASCII(text, 0); index < length; index++) {
    let codePoint = unitAt(text, index);
    if (codePoint <= LAST_ASCII || isAlwaysReadable[codePoint] === 1) {
      marks = 0;
    } else {
      codePoint = codePointAt(text, index);
      index += unitsOf(codePoint) - 1;
      marks = isMark(codePoint) ? marks + 1 : 0;
      if (marks > MAX_MARKS || !canBeSeen(codePoint, previous)) return false;
      if (!isStable(codePoint)) isKnownNFC = false;
      else if (codePoint <= 0xffff && canBeSeen(codePoint, SPACE)) isAlwaysReadable[codePoint] = 1;
    }
    previous = codePoint;
  }
  return isKnownNFC || normalizeBounded(text, 'NFC') === text;
}

/** As `decodeReadable`, character by character. */
export function decodeOneByOne(text: string): string {
  const splicer = splicerOf(text);
  const walk = new ClusterWalk();
  let marksEnd = 0;
  let markCount = 0;
  for (let index = 0; index < lengthOf(text);) {
    const [codePoint, end, isEscaped] = spelledAt(text, index);
    if (index >= marksEnd) [marksEnd, markCount] = marksAt(text, index);
    const after = sliceOf(text, end, isEscaped ? skip(MAY_COMBINE, text, end) : end);
    const isDecoded =
      isEscaped &&
      markCount <= MAX_MARKS &&
      [...after].length <= MAX_MARKS &&
      canBeSeen(codePoint, walk.last) &&
      walk.admits(codePoint, after);
    if (isDecoded) splice(splicer, index, end, characterOf(codePoint));
    walk.add(isEscaped && !isDecoded ? unitAt(text, end - 1) : codePoint);
    index = end;
  }
  return outputOf(splicer);
}

/** The run of marks, raw or escaped, that starts at `index`. It may be empty. */
function marksAt(text: string, index: number): [end: number, count: number] {
  let count = 0;
  for (; index < lengthOf(text); count++) {
    const [codePoint, end] = spelledAt(text, index);
    if (!isMark(codePoint)) break;
    index = end;
  }
  return [index, count];
}

/** The character at `index`, which if it is not ASCII may be escaped. */
function spelledAt(
  text: string,
  index: number,
): [codePoint: number, end: number, isEscaped: boolean] {
  const escaped = escapedCodePointAt(text, index);
  const isEscaped = escaped !== undefined && escaped > LAST_ASCII;
  const codePoint = isEscaped ? escaped : codePointAt(text, index);
  return [codePoint, index + (isEscaped ? escapedLength : unitsOf)(codePoint), isEscaped];
}

/** For text with no escape to decode: escapes what `decodeReadable` would have left escaped. */
export function escapeUnreadable(text: string): string {
  if (isASCII(text) || isAllReadable(text)) return text;
  const bounded = replaceRunsOfMarks(text, (rest) => rest, escapeNonASCII);
  const canStay = (codePoint: number, walk: ClusterWalk): boolean =>
    canBeSeen(codePoint, walk.last);
  return writeInNFC(bounded, escapeCodePoint, canStay);
}
