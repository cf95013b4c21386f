// Matches parts that have no regular expression of their own, in time linear in the text.
//
// First, from the last part to the first, it marks each position from which the rest can match.
// Then it goes forwards, and at each choice takes the first way that is marked, in the order in
// which the Standard's regular expression tries them. So it gives the same groups, and never
// has to go back.

import { codePointAt, lengthOf, unitAt, unitsOf } from '../base/units.js';
import { foldInPlace } from './letter-case.js';
import {
  allBut,
  anyStepsBefore,
  bothOf,
  eitherOf,
  isMarked,
  mark,
  noMarks,
  oneStepBefore,
  type Marks,
} from './marks.js';
import {
  isBare,
  isOptional,
  isRepeated,
  mapFixedText,
  type Part,
  type PartOptions,
} from './parts.js';
import type { Captures } from './regexp.js';

/** The text that is matched, and where things are in it. */
interface Subject {
  text: string;
  /** For each unit of the pattern's fixed text. */
  byUnit: Map<number, Marks>;
  everywhere: Marks;
  notDelimiters: Marks;
  /** Everywhere but between the halves of a character. */
  boundaries: Marks;
}

/** A piece of the pattern, in one text. */
interface Stretch {
  /** Where it can start so that it, and all after it, matches. */
  starts: Marks;
  /** Where it ends, for one of those starts. */
  endFrom(start: number): number;
}

export function matchInLinearTime(
  written: Part[],
  { delimiter, ignoreCase }: PartOptions,
  input: string,
): Captures | null {
  const fold = (text: string): string => (ignoreCase ? foldInPlace(text) : text);
  const parts = written.map((part) => mapFixedText(part, fold));
  const subject = subjectOf(fold(input), parts, delimiter);
  let rest = noMarks(input.length);
  mark(rest, input.length);
  const stretches: Stretch[] = [];
  for (const part of [...parts].reverse()) {
    const stretch = stretchOfPart(subject, part, rest);
    stretches.unshift(stretch);
    rest = isOptional(part) ? eitherOf(stretch.starts, rest) : stretch.starts;
  }
  if (!isMarked(rest, 0)) return null;

  const groups: Captures = [input];
  let position = 0;
  for (const [index, part] of parts.entries()) {
    const { starts, endFrom } = stretches[index] as Stretch;
    const isPresent = isMarked(starts, position);
    const end = isPresent ? endFrom(position) : position;
    // With no prefix or suffix, the repeats are inside the group, and none gives the empty string.
    const hasValue = isPresent || (isBare(part) && part.modifier === '*');
    const value = input.slice(position + part.prefix.length, end - part.suffix.length);
    if (part.type !== 'fixed-text') groups.push(hasValue ? value : undefined);
    position = end;
  }
  return groups;
}

function subjectOf(text: string, parts: Part[], delimiter: string): Subject {
  const length = lengthOf(text);
  const fixedText = parts.map(({ prefix, value, suffix }) => prefix + value + suffix).join('');
  const units = new Set(fixedText.split('').map((unit) => unit.charCodeAt(0)));
  const byUnit = new Map([...units].map((unit) => [unit, noMarks(length)]));
  const [delimiters, secondHalves] = [noMarks(length), noMarks(length)];
  const stop = delimiter.codePointAt(0);
  for (let position = 0; position < length; position++) {
    const unit = unitAt(text, position);
    const marks = byUnit.get(unit);
    if (marks) mark(marks, position);
    if (unit === stop) mark(delimiters, position);
    if (unit >= 0xdc00 && unit <= 0xdfff) mark(secondHalves, position);
  }
  return {
    text,
    byUnit,
    everywhere: allBut(noMarks(length)),
    notDelimiters: allBut(delimiters),
    boundaries: allBut(secondHalves),
  };
}

/** For the part where it is present. `rest` marks where it may end. */
function stretchOfPart(subject: Subject, part: Part, rest: Marks): Stretch {
  if (part.type === 'fixed-text') return fixedStretch(subject, part, rest);

  const { prefix, suffix } = part;
  const ends = marksBefore(subject, suffix, rest);
  const { starts, endFrom } = (part.type === 'full-wildcard' ? fullStretch : segmentStretch)(
    subject,
    part,
    ends,
  );
  return {
    starts: marksBefore(subject, prefix, bothOf(starts, subject.boundaries)),
    endFrom: (start) => endFrom(start + prefix.length) + suffix.length,
  };
}

/** `value`, or `(?:value)+`. */
function fixedStretch(subject: Subject, part: Part, ends: Marks): Stretch {
  const step = part.value.length;
  if (isRepeated(part) && step > 0)
    return greedyStretch(ends, step, marksBefore(subject, part.value, subject.everywhere));
  return { starts: marksBefore(subject, part.value, ends), endFrom: (start) => start + step };
}

/** `.*`. A repeat of it could end nowhere else. */
function fullStretch({ everywhere }: Subject, part: Part, ends: Marks): Stretch {
  const { starts, endFrom } = greedyStretch(ends, 1, everywhere);
  // An engine refuses an optional group that is empty, so `(.*)?` is `(.+)?`.
  const mayBeEmpty = !(isBare(part) && part.modifier === '?');
  return { starts: mayBeEmpty ? eitherOf(starts, ends) : starts, endFrom };
}

/** As many steps as it can, and at least one, each from one of `allowed`. */
function greedyStretch(ends: Marks, step: number, allowed: Marks): Stretch {
  const starts = anyStepsBefore(ends, step, allowed);
  const endFrom = (position: number): number => {
    while (isMarked(starts, position)) position += step;
    return position;
  };
  return { starts, endFrom };
}

/**
 * `[^/]+?`, or if it is repeated `[^/]+?(?:separator[^/]+?)*`. After each character it would
 * rather repeat than end, and rather end than take one more.
 */
function segmentStretch(subject: Subject, part: Part, ends: Marks): Stretch {
  const { text, notDelimiters, everywhere } = subject;
  const separator = part.suffix + part.prefix;
  const gap = separator.length;
  const separators = isRepeated(part) ? marksBefore(subject, separator, everywhere) : noMarks(0);
  // A separator may hold the delimiter, and so lead from one segment into the next.
  const bridges = { from: oneStepBefore(separators, 1, notDelimiters), span: 1 + gap };
  const starts = anyStepsBefore(ends, 1, notDelimiters, bridges);
  const repeatsAt = (position: number): boolean =>
    isMarked(separators, position) && isMarked(starts, position + gap);
  const endFrom = (position: number): number => {
    for (;;) {
      position += unitsOf(codePointAt(text, position));
      if (repeatsAt(position)) position += gap;
      else if (isMarked(ends, position)) return position;
    }
  };
  return { starts, endFrom };
}

/** Where `wanted` starts, and ends at one of `ends`. */
function marksBefore({ byUnit }: Subject, wanted: string, ends: Marks): Marks {
  let starts = ends;
  for (let index = wanted.length - 1; index >= 0; index--)
    starts = oneStepBefore(starts, 1, byUnit.get(unitAt(wanted, index)) as Marks);
  return starts;
}
