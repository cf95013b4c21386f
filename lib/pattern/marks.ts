// Sets of positions in a text, worked on 32 at a time. Position `p` is bit `p % 32` of word `p / 32`.

export type Marks = Int32Array;

const WORD = 32;

/** For a text of this length. Its end is a position too. */
export function noMarks(length: number): Marks {
  return new Int32Array(Math.ceil((length + 1) / WORD));
}

export function mark(marks: Marks, position: number): void {
  marks[position >> 5] = wordAt(marks, position >> 5) | (1 << (position & 31));
}

export function isMarked(marks: Marks, position: number): boolean {
  return (wordAt(marks, position >> 5) & (1 << (position & 31))) !== 0;
}

export function allBut(marks: Marks): Marks {
  return marks.map((word) => ~word);
}

export function eitherOf(a: Marks, b: Marks): Marks {
  const either = a.slice();
  for (let index = 0; index < a.length; index++)
    either[index] = wordAt(a, index) | wordAt(b, index);
  return either;
}

export function bothOf(a: Marks, b: Marks): Marks {
  return oneStepBefore(a, 0, b);
}

/** Those of `allowed` that are `step` before one of `ends`. */
export function oneStepBefore(ends: Marks, step: number, allowed: Marks): Marks {
  const starts = allowed.slice();
  for (let index = 0; index < starts.length; index++)
    starts[index] = wordAt(allowed, index) & wordFrom(ends, index * WORD + step);
  return starts;
}

/** A second kind of step, which cannot be the last. */
export interface Bridges {
  from: Marks;
  span: number;
}

/** Those from which one step or more, each from one of `allowed`, lead to one of `ends`. */
export function anyStepsBefore(
  ends: Marks,
  step: number,
  allowed: Marks,
  bridges?: Bridges,
): Marks {
  const starts = new Int32Array(ends.length);
  for (let index = starts.length - 1; index >= 0; index--) {
    const first = index * WORD;
    const open = wordAt(allowed, index);
    let found = open & (wordFrom(ends, first + step) | wordFrom(starts, first + step));
    let word = 0;
    do {
      starts[index] = word = spreadInWord(word | found, step, open);
      found = bridges ? wordAt(bridges.from, index) & wordFrom(starts, first + bridges.span) : 0;
    } while (found & ~word);
  }
  return starts;
}

/** By leaps that double. At each, `open` holds where the whole leap is allowed. */
function spreadInWord(word: number, step: number, open: number): number {
  for (let leap = step; leap < WORD && open !== 0; leap *= 2) {
    word |= open & (word >>> leap);
    open &= open >>> leap;
  }
  return word;
}

function wordAt(marks: Marks, index: number): number {
  return index < marks.length ? (marks[index] as number) : 0;
}

/** The 32 marks from any position on. */
function wordFrom(marks: Marks, position: number): number {
  const index = position >> 5;
  const offset = position & 31;
  const low = wordAt(marks, index) >>> offset;
  return offset === 0 ? low | 0 : low | (wordAt(marks, index + 1) << (WORD - offset));
}
