// Cuts an address short, for a list. `Intl.Segmenter` is not on every engine.

import { typeError } from '../../base/errors.js';
import { percentDecode } from '../../percent/decode.js';
import { ELLIPSIS, joinParts, part, type DisplayPart } from './part.js';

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

/** Takes the end off. */
export function shortenAtEnd(parts: DisplayPart[], maxLength = Infinity): DisplayPart[] {
  const cuts = possibleCuts(parts, maxLength);
  if (!cuts) return parts;
  let room = lastCutUpTo(cuts, maxLength - ELLIPSIS.length);
  const kept: DisplayPart[] = [];
  for (const { kind, text } of parts) {
    if (room > 0) kept.push(part(kind, text.slice(0, room)));
    room -= text.length;
  }
  return [...kept, part('delimiter', ELLIPSIS)];
}

/** Takes out the middle of what follows the host. */
export function shortenInMiddle(parts: DisplayPart[], maxLength = Infinity): string {
  const whole = joinParts(parts);
  const cuts = possibleCuts(parts, maxLength);
  if (!cuts) return whole;
  const [hostEnd = 0] = cuts;
  const room = maxLength - ELLIPSIS.length;
  const end = lastCutUpTo(cuts, Math.ceil((hostEnd + room) / 2));
  // With no delimiter before it, the end of a path would read as the end of the host.
  const isHostClosed = hostEnd === 0 || /[/?#]/.test(whole.slice(hostEnd, end));
  if (!isHostClosed) return joinParts(shortenAtEnd(parts, maxLength));
  const restart = cuts.find((cut) => whole.length - cut <= room - end) ?? whole.length;
  return whole.slice(0, end) + ELLIPSIS + whole.slice(restart);
}

function lastCutUpTo(cuts: number[], limit: number): number {
  return cuts.filter((cut) => cut <= limit).at(-1) ?? cuts[0] ?? 0;
}

/** The indices where the text may be cut, in order, unless there is nothing to gain. */
function possibleCuts(parts: DisplayPart[], maxLength: number): number[] | undefined {
  if (!(Number.isInteger(maxLength) || maxLength === Infinity) || maxLength < 0)
    throw typeError(
      typeof maxLength === 'number' ? 'ERR_INVALID_ARG_VALUE' : 'ERR_INVALID_ARG_TYPE',
      'The option "maxLength" must be a whole number, 0 or more',
    );
  const whole = joinParts(parts);
  const headLength = joinParts(parts.slice(0, headCount(parts))).length;
  if (whole.length <= Math.max(maxLength, headLength + ELLIPSIS.length)) return undefined;

  // A piece of a host or a port would name another.
  const isIndivisible = new Uint8Array(whole.length);
  let start = 0;
  for (const { kind, text } of parts) {
    if (kind === 'host' || kind === 'port') isIndivisible.fill(1, start + 1, start + text.length);
    start += text.length;
  }
  // A cluster can reach across a delimiter, so cuts are found in the text, and not in a part.
  const cuts = clusterStarts(whole).filter((cut) => cut > headLength && !isIndivisible[cut]);
  return [headLength, ...cuts];
}

/** The number of parts that always stay: up to the host, or else the scheme and its colon. */
function headCount(parts: DisplayPart[]): number {
  // A recipient in the query may stand after any amount of text.
  const end = parts.findIndex(({ kind, text }) => kind === 'host' || text === '?');
  if (parts[end]?.kind === 'host') return end + 1;
  return parts[0]?.kind === 'scheme' ? 2 : 0;
}

/** The indices that are within no escape and no cluster. */
function clusterStarts(text: string): number[] {
  const starts: number[] = [];
  let previous = '';
  let isInFlag = false;
  for (const { 0: written, index } of text.matchAll(CHARACTERS)) {
    const character = percentDecode(written, 'keep');
    const isHalf = HALF_OF_A_FLAG.test(character);
    const isJoined =
      (isHalf && isInFlag) || JOINS_BACKWARDS.test(character) || JOINS_FORWARDS.test(previous);
    if (!isJoined) starts.push(index);
    isInFlag = isHalf && !isInFlag;
    previous = character;
  }
  return starts;
}
