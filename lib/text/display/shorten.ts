// Cuts an address short, for a list. `Intl.Segmenter` is not on every engine.

import { typeError } from '../../base/errors.js';
import { percentDecode } from '../../percent/decode.js';
import { joinParts, part, type DisplayPart } from './part.js';

const ELLIPSIS = '…';

/** A character, raw or escaped. A byte that is not UTF-8 goes with the trailing bytes after it. */
const CHARACTERS = /%[C-Fc-f][\dA-Fa-f](?:%[89ABab][\dA-Fa-f]){0,3}|%[\dA-Fa-f]{2}|./gsu;

// After UTS #29, and erring on the side of longer clusters.
const JOINS_BACKWARDS =
  /[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u200D\u0E33\u0EB3\u1160-\u11FF\uD7B0-\uD7FF]/u;
const VIRAMAS = '\\u094D\\u09CD\\u0ACD\\u0B4D\\u0C4D\\u0D4D\\u1039\\u17D2\\u1A60\\u1B44\\uA9C0';
const SIGNS_BEFORE_A_NUMBER = '\\u0600-\\u0605\\u06DD\\u070F\\u0890\\u0891\\u08E2';
const JOINS_FORWARDS = new RegExp(
  `[\\u200D\\u0D4E\\u1100-\\u115F\\uA960-\\uA97F${VIRAMAS}${SIGNS_BEFORE_A_NUMBER}]`,
);
const HALF_OF_A_FLAG = /\p{Regional_Indicator}/u;

export function shorten(parts: DisplayPart[], maxLength = Infinity): DisplayPart[] {
  if (!(Number.isInteger(maxLength) || maxLength === Infinity) || maxLength < 0)
    throw typeError(
      typeof maxLength === 'number' ? 'ERR_INVALID_ARG_VALUE' : 'ERR_INVALID_ARG_TYPE',
      'The option "maxLength" must be a whole number, 0 or more',
    );
  const whole = joinParts(parts);
  const kept = parts.slice(0, headCount(parts));
  const headLength = joinParts(kept).length;
  if (whole.length <= Math.max(maxLength, headLength + ELLIPSIS.length)) return parts;

  // A cluster can reach across a delimiter, so the cut is found in the text, and not in a part.
  let room = lastBoundary(whole.slice(headLength), maxLength - headLength - ELLIPSIS.length);
  for (const { kind, text } of parts.slice(kept.length)) {
    // The start of a host or a port would name another.
    const isIndivisible = kind === 'host' || kind === 'port';
    if (room < (isIndivisible ? text.length : 1)) break;
    kept.push(part(kind, text.slice(0, room)));
    room -= text.length;
  }
  return [...kept, part('delimiter', ELLIPSIS)];
}

/** The number of parts that always stay: up to the host, or else the scheme and its colon. */
function headCount(parts: DisplayPart[]): number {
  // A recipient in the query may stand after any amount of text.
  const end = parts.findIndex(({ kind, text }) => kind === 'host' || text === '?');
  if (parts[end]?.kind === 'host') return end + 1;
  return parts[0]?.kind === 'scheme' ? 2 : 0;
}

/** The last index, up to `limit`, that is within no escape and no cluster. */
function lastBoundary(text: string, limit: number): number {
  let boundary = 0;
  let previous = '';
  let isInFlag = false;
  for (const { 0: written, index } of text.matchAll(CHARACTERS)) {
    if (index > limit) break;
    const character = percentDecode(written, 'keep');
    const isHalf = HALF_OF_A_FLAG.test(character);
    const isJoined =
      (isHalf && isInFlag) || JOINS_BACKWARDS.test(character) || JOINS_FORWARDS.test(previous);
    if (!isJoined) boundary = index;
    isInFlag = isHalf && !isInFlag;
    previous = character;
  }
  return boundary;
}
