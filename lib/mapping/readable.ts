// Which characters may stand raw in an IRI that we write (draft §2.4, step 3).

import { decodeNonASCII, escapedCodePointAt, escapedLength } from '../percent/decode.js';
import { escapeCodePoint } from '../percent/encode.js';
import { isASCII } from '../unicode/ascii.js';
import { isInEscapedSet, JOINERS_AND_SELECTORS } from '../unicode/characters.js';
import { ClusterWalk, isMark, isStable } from '../unicode/clusters.js';
import { characterOf, codePointAt, unitsOf } from '../unicode/code-points.js';
import { LAST_ASCII } from '../unicode/codes.js';
import { MAX_MARKS, normalizeBounded } from '../unicode/normalization.js';
import { Splicer } from '../unicode/splicer.js';
import { lengthOf } from '../unicode/units.js';

const JOINER = new RegExp(`[${JOINERS_AND_SELECTORS}]`);

/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export function decodeReadable(text: string): string {
  const decoded = decodeNonASCII(text);
  return decoded === text || isAllReadable(decoded) ? decoded : respell(text, 'escaped');
}

/** For text with no such escape: escapes the characters that `decodeReadable` would not decode. */
export function escapeUnreadable(text: string): string {
  return isASCII(text) || isAllReadable(text) ? text : respell(text, 'raw');
}

/** Whether a character can be seen, or is a joiner with something to join. */
function canBeSeen(codePoint: number, followsASCII: boolean): boolean {
  return !isInEscapedSet(codePoint) && !(followsASCII && JOINER.test(characterOf(codePoint)));
}

/** Judges a text as a whole, which asks the engine for NFC once at most. */
function isAllReadable(text: string): boolean {
  let isKnownNFC = true;
  let marks = 0;
  let previous = 0;
  for (let index = 0; index < lengthOf(text); index += unitsOf(previous)) {
    const codePoint = codePointAt(text, index);
    if (codePoint > LAST_ASCII && !canBeSeen(codePoint, previous <= LAST_ASCII)) return false;
    if (codePoint <= LAST_ASCII || isStable(codePoint)) {
      marks = 0;
    } else {
      isKnownNFC = false;
      marks = isMark(codePoint) ? marks + 1 : 0;
      if (marks > MAX_MARKS) return false;
    }
    previous = codePoint;
  }
  return isKnownNFC || normalizeBounded(text, 'NFC') === text;
}

/** Judges one by one the characters that are spelled as `judged` says. The others stay. */
export function respell(text: string, judged: 'escaped' | 'raw'): string {
  const splicer = new Splicer(text);
  const walk = new ClusterWalk();
  let marks = { end: 0, isOverlong: false };

  for (let index = 0, end; index < lengthOf(text); index = end) {
    const escaped = nonASCIIEscapedAt(text, index);
    const codePoint = escaped ?? codePointAt(text, index);
    end = index + (escaped === undefined ? unitsOf(codePoint) : escapedLength(codePoint));
    if (codePoint <= LAST_ASCII) {
      walk.addASCII(codePoint);
      continue;
    }
    if (escaped === undefined && judged === 'escaped') {
      walk.add(codePoint);
      continue;
    }

    if (index >= marks.end && isMark(codePoint)) marks = runOfMarks(text, index, walk.marks);
    const after = judged === 'escaped' ? rawTextThatMayCombine(text, end) : '';
    const isReadable =
      !(index < marks.end && marks.isOverlong) &&
      after !== undefined &&
      canBeSeen(codePoint, walk.endsInASCII()) &&
      walk.admits(codePoint, after);
    if (isReadable) {
      if (escaped !== undefined) splicer.splice(index, end, characterOf(codePoint));
      walk.add(codePoint);
    } else {
      const escapes = escaped === undefined ? escapeCodePoint(codePoint) : text.slice(index, end);
      if (escaped === undefined) splicer.splice(index, end, escapes);
      walk.addASCII(escapes.charCodeAt(escapes.length - 1));
    }
  }
  return splicer.output();
}

function nonASCIIEscapedAt(text: string, index: number): number | undefined {
  const codePoint = escapedCodePointAt(text, index);
  return codePoint !== undefined && codePoint > LAST_ASCII ? codePoint : undefined;
}

/** The rest of a run of marks, raw or escaped, of which `count` came before `index`. */
function runOfMarks(
  text: string,
  index: number,
  count: number,
): { end: number; isOverlong: boolean } {
  for (; index < lengthOf(text); count++) {
    const escaped = nonASCIIEscapedAt(text, index);
    const codePoint = escaped ?? codePointAt(text, index);
    if (!isMark(codePoint)) break;
    index += escaped === undefined ? unitsOf(codePoint) : escapedLength(codePoint);
  }
  return { end: index, isOverlong: count > MAX_MARKS };
}

/** The raw marks at `start`, or one other non-ASCII character. Too many marks give `undefined`. */
function rawTextThatMayCombine(text: string, start: number): string | undefined {
  let end = start;
  for (let count = 0; end < lengthOf(text); count++) {
    const codePoint = codePointAt(text, end);
    if (codePoint <= LAST_ASCII) break;
    if (!isMark(codePoint)) return count === 0 ? characterOf(codePoint) : text.slice(start, end);
    if (count === MAX_MARKS) return undefined;
    end += unitsOf(codePoint);
  }
  return text.slice(start, end);
}
