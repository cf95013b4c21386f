// Matches parts that have no regular expression of their own, in time linear in the text.
//
// First, from the last part to the first, it marks each position from which the rest can match.
// Then it goes forwards, and at each choice takes the first way that is marked, in the order in
// which the Standard's regular expression tries them. So it gives the same groups, and never
// has to go back.

import { codePointAt, lengthOf, unitAt, unitsOf } from '../base/units.js';
import { foldInPlace } from './letter-case.js';
import { isBare, isOptional, isRepeated, type Part, type PartOptions } from './parts.js';
import type { Captures } from './regexp.js';

/** A 1 or a 0 for each position in the text, its end included. */
type Marks = Uint8Array;

/** A piece of the pattern, in one text. */
interface Stretch {
  /** Where it can start so that it, and all after it, matches. */
  starts: Marks;
  /** Where it ends, for one of those starts. */
  endFrom(start: number): number;
}

export function matchInLinearTime(
  parts: Part[],
  { delimiter, ignoreCase }: PartOptions,
  input: string,
): Captures | null {
  const fold = (text: string): string => (ignoreCase ? foldInPlace(text) : text);
  const text = fold(input);
  let rest: Marks = new Uint8Array(lengthOf(text) + 1).fill(1, lengthOf(text));
  const stretches: Stretch[] = [];
  for (const part of [...parts].reverse()) {
    const { value, prefix, suffix } = part;
    const folded = { ...part, value: fold(value), prefix: fold(prefix), suffix: fold(suffix) };
    const stretch = stretchOfPart(text, folded, delimiter, rest);
    stretches.unshift(stretch);
    rest = isOptional(part) ? eitherOf(stretch.starts, rest) : stretch.starts;
  }
  if (!rest[0]) return null;

  const groups: Captures = [input];
  let position = 0;
  for (const [index, part] of parts.entries()) {
    const { starts, endFrom } = stretches[index] as Stretch;
    const isPresent = starts[position] === 1;
    const end = isPresent ? endFrom(position) : position;
    // With no prefix or suffix, the repeats are inside the group, and none gives the empty string.
    const hasValue = isPresent || (isBare(part) && part.modifier === '*');
    const value = input.slice(position + part.prefix.length, end - part.suffix.length);
    if (part.type !== 'fixed-text') groups.push(hasValue ? value : undefined);
    position = end;
  }
  return groups;
}

/** For the part where it is present. `rest` marks where it may end. */
function stretchOfPart(text: string, part: Part, delimiter: string, rest: Marks): Stretch {
  if (part.type === 'fixed-text') return fixedStretch(text, part.value, isRepeated(part), rest);

  const { prefix, suffix } = part;
  const ends = marksBefore(text, suffix, rest);
  const separator = isRepeated(part) ? suffix + prefix : undefined;
  // An engine refuses an optional group that is empty, so `(.*)?` is `(.+)?`.
  const mayBeEmpty = !(isBare(part) && part.modifier === '?');
  const wildcard =
    part.type === 'full-wildcard'
      ? fullStretch(mayBeEmpty, ends)
      : segmentStretch(text, delimiter, separator, ends);
  return {
    starts: marksBefore(text, prefix, wildcard.starts),
    endFrom: (start) => wildcard.endFrom(start + prefix.length) + suffix.length,
  };
}

/** `value`, or `(?:value)+`, which takes as many as it can. */
function fixedStretch(text: string, value: string, repeats: boolean, ends: Marks): Stretch {
  const step = value.length;
  if (!repeats || step === 0)
    return { starts: marksBefore(text, value, ends), endFrom: (start) => start + step };

  const starts = occurrencesOf(text, value);
  for (let position = lengthOf(text) - step; position >= 0; position--) {
    if (!ends[position + step] && !starts[position + step]) starts[position] = 0;
  }
  const endFrom = (position: number): number => {
    while (starts[position]) position += step;
    return position;
  };
  return { starts, endFrom };
}

/** `.*`, which takes as much as it can. A repeat of it could end nowhere else. */
function fullStretch(mayBeEmpty: boolean, ends: Marks): Stretch {
  const last = ends.lastIndexOf(1);
  const starts = new Uint8Array(ends.length).fill(1, 0, Math.max(mayBeEmpty ? last + 1 : last, 0));
  return { starts, endFrom: () => last };
}

/**
 * `[^/]+?`, or with a separator `[^/]+?(?:separator[^/]+?)*`. After each character it would
 * rather repeat than end, and rather end than take one more.
 */
function segmentStretch(
  text: string,
  delimiter: string,
  separator: string | undefined,
  ends: Marks,
): Stretch {
  const starts = new Uint8Array(ends.length);
  const separators = separator === undefined ? undefined : occurrencesOf(text, separator);
  const gap = separator?.length ?? 0;
  const repeatsAt = (position: number): boolean =>
    separators?.[position] === 1 && starts[position + gap] === 1;

  const stop = delimiter.codePointAt(0);
  for (let position = lengthOf(text) - 1, next = position + 1; position >= 0; position--) {
    const unit = unitAt(text, position);
    const isSecondHalf = unit >= 0xdc00 && unit <= 0xdfff;
    if (isSecondHalf) continue;
    if (unit !== stop && (starts[next] || ends[next] || repeatsAt(next))) starts[position] = 1;
    next = position;
  }
  const endFrom = (position: number): number => {
    for (;;) {
      position += unitsOf(codePointAt(text, position));
      if (repeatsAt(position)) position += gap;
      else if (ends[position]) return position;
    }
  };
  return { starts, endFrom };
}

function eitherOf(a: Marks, b: Marks): Marks {
  const either = a.slice();
  for (let position = 0; position < b.length; position++) if (b[position]) either[position] = 1;
  return either;
}

/** Where `wanted` starts, and ends at one of `ends`. */
function marksBefore(text: string, wanted: string, ends: Marks): Marks {
  if (wanted === '') return ends;
  const starts = occurrencesOf(text, wanted);
  const step = wanted.length;
  for (let end = step; end < ends.length; end++) if (!ends[end]) starts[end - step] = 0;
  return starts;
}

/** By Knuth, Morris and Pratt. `indexOf` would read all of `wanted` again for each that overlaps. */
function occurrencesOf(text: string, wanted: string): Marks {
  const starts = new Uint8Array(lengthOf(text) + 1);
  const length = lengthOf(wanted);
  if (length === 0) return starts.fill(1);

  // For each length of a partial match, that of the longest one that it ends with.
  const fallbacks = [0, 0];
  const extend = (matched: number, unit: number): number => {
    while (matched === length || (matched > 0 && unitAt(wanted, matched) !== unit))
      matched = fallbacks[matched] as number;
    return unitAt(wanted, matched) === unit ? matched + 1 : 0;
  };
  for (let index = 1; index < length; index++)
    fallbacks.push(extend(fallbacks[index] as number, unitAt(wanted, index)));
  for (let end = 1, matched = 0; end < starts.length; end++) {
    matched = extend(matched, unitAt(text, end - 1));
    if (matched === length) starts[end - length] = 1;
  }
  return starts;
}
