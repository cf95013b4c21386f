import { lastIndexOfUnit, lengthOf, sliceOf } from './units.js';

/** `+` keeps every piece alive, at some 50 bytes each, so longer output is copied into blocks. */
const BLOCK_LENGTH = 1024;

/**
 * Rewrites a text from left to right, and writes only where something changes. Text with no
 * change comes back as the same string.
 *
 *     input    HTTP://a.example/a b/c
 *                                 `- copied: the input is accounted for up to here
 *     written  http://a.example/a%20
 *
 * It is no class, as the parser's cursor is one too, and a subclass is slow to make.
 */
export interface Splicer {
  input: string;
  copied: number;
  /** The length of what is written, less `copied`. */
  shift: number;
  /** What is written is the blocks, and then the tail. */
  blocks: string[] | undefined;
  tail: string;
}

export function splicerOf(input: string): Splicer {
  return { input, copied: 0, shift: 0, blocks: undefined, tail: '' };
}

/** Where the input's `index`, which no splice has passed, will be in the output. */
export function position(splicer: Splicer, index: number): number {
  return index + splicer.shift;
}

/** Writes `text` in place of the input from `start` to `end`. */
export function splice(splicer: Splicer, start: number, end: number, text: string): void {
  const { copied, tail } = splicer;
  const added = start > copied ? sliceOf(splicer.input, copied, start) + text : text;
  splicer.copied = end;
  splicer.shift += lengthOf(text) - (end - start);
  if (lengthOf(tail) + lengthOf(added) <= BLOCK_LENGTH) {
    splicer.tail = tail + added;
  } else {
    (splicer.blocks ??= []).push([tail, added].join(''));
    splicer.tail = '';
  }
}

/** Takes back what is written from the last `delimiter`, a unit, on, or all of it if it has none. */
export function takeBack(splicer: Splicer, delimiter: number): void {
  let last: string | undefined = splicer.tail;
  let kept = '';
  for (; last !== undefined; last = splicer.blocks?.pop()) {
    const index = lastIndexOfUnit(last, delimiter, lengthOf(last));
    kept = index < 0 ? '' : sliceOf(last, 0, index);
    splicer.shift -= lengthOf(last) - lengthOf(kept);
    if (index >= 0) break;
  }
  // A long tail would be copied again by the next splice, and that would be quadratic.
  const isBlock = lengthOf(kept) > BLOCK_LENGTH;
  if (isBlock) splicer.blocks?.push(kept);
  splicer.tail = isBlock ? '' : kept;
}

/** What is written, and the rest of the input. */
export function outputOf({ input, copied, blocks, tail }: Splicer): string {
  const end = tail + (copied === 0 ? input : sliceOf(input, copied));
  return blocks === undefined ? end : blocks.reduceRight((rest, block) => block + rest, end);
}

/**
 * As `text.replace(pattern, replacer)`, for a global pattern that never matches the empty string.
 * The built-in collects all matches first, which takes gigabytes for a long text.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacer: (match: string, index: number) => string,
): string {
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return text;
  const splicer = splicerOf(text);
  for (; match; match = pattern.exec(text)) {
    splice(splicer, match.index, pattern.lastIndex, replacer(match[0], match.index));
  }
  return outputOf(splicer);
}

/** A text that is built from any number of pieces, in little more memory than it takes itself. */
export class TextBuilder {
  readonly #splicer = splicerOf('');

  get isEmpty(): boolean {
    return this.#splicer.shift === 0;
  }

  add(piece: string): void {
    splice(this.#splicer, 0, 0, piece);
  }

  toString(): string {
    return outputOf(this.#splicer);
  }
}

/** A copy that, unlike a slice, does not keep alive the string that it was cut from. */
export function detached(text: string): string {
  return [sliceOf(text, 0, 1), sliceOf(text, 1)].join('');
}
