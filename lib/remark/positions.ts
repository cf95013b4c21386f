// Where the units of a text node are in the source, which also has escapes, entities, and the
// indents and `>` of the blocks round it.

import type { Text } from 'mdast';

type Position = NonNullable<Text['position']>;
type Point = Position['start'];

export interface Origin {
  /** Whether the unit at an index was written as a backslash escape or an entity. */
  wasEscaped(index: number): boolean;
  /** The position of a slice of the text. Slices must be asked for in their order. */
  positionOf(start: number, end: number): Position;
}

const BACKSLASH_ESCAPE = /\\[!-/:-@[-`{-~]/y;
const ENTITY = /&#?[a-z\d]{1,31};/iy;

/** remark-parse counts its offsets from after it. */
export function withoutByteOrderMark(source: string): string {
  return source.startsWith('\uFEFF') ? source.slice(1) : source;
}

/** Gives `undefined` for text that is not from this source, such as another plugin's. */
export function traceToSource({ value, position }: Text, source: string): Origin | undefined {
  if (position?.start.offset === undefined) return undefined;
  const written = source.slice(position.start.offset, position.end.offset);
  const starts = new Uint32Array(value.length);
  const ends = new Uint32Array(value.length);
  let index = 0;
  for (let at = 0; index < value.length;) {
    if (at >= written.length) return undefined;
    const [read, given] = stepOf(written, at, value, index);
    starts.fill(at, index, index + given);
    ends.fill(at + read, index, index + given);
    at += read;
    index += given;
  }

  const pointAt = pointFinder(written, position.start);
  return {
    wasEscaped: (unit) => (ends[unit] ?? 0) - (starts[unit] ?? 0) > 1,
    positionOf: (start, end) => ({
      start: pointAt(starts[start] ?? 0),
      end: pointAt(ends[end - 1] ?? 0),
    }),
  };
}

/** How many units of the source at `at` give how many of the value at `index`. */
function stepOf(
  written: string,
  at: number,
  value: string,
  index: number,
): [read: number, given: number] {
  BACKSLASH_ESCAPE.lastIndex = ENTITY.lastIndex = at;
  if (BACKSLASH_ESCAPE.test(written) && written[at + 1] === value[index]) return [2, 1];
  const [entity] = ENTITY.exec(written) ?? [];
  if (entity && (entity === '&amp;' || !value.startsWith(entity, index))) {
    return [entity.length, (value.codePointAt(index) ?? 0) > 0xffff ? 2 : 1];
  }
  const isInText = written[at] === value[index] || written[at] === '\0';
  return [1, isInText ? 1 : 0];
}

/** Counts lines and columns from `first` on, for indices of `written` that never go down. */
function pointFinder(written: string, first: Point): (index: number) => Point {
  let { line, column } = first;
  let at = 0;
  return (index) => {
    for (; at < index; at++) {
      const endsLine = written[at] === '\n' || (written[at] === '\r' && written[at + 1] !== '\n');
      line += endsLine ? 1 : 0;
      column = endsLine ? 1 : column + 1;
    }
    return { line, column, offset: (first.offset ?? 0) + index };
  };
}
