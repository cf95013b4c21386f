import { BLOCK_LENGTH, lastIndexOfUnit, lengthOf, sliceOf } from './units.js';

/**
 * Rewrites a text from left to right, and writes only where something changes. Text with no
 * change comes back as the same string.
 *
 *     input    HTTP://a.example/a b/c
 *                                 `- copied: the input is accounted for up to here
 *     written  http://a.example/a%20
 */
export class Splicer {
  readonly input: string;
  private copied = 0;
  /** The length of what is written, less `copied`. */
  private shift = 0;
  /** What is written is the blocks, and then the tail. */
  private blocks: string[] | undefined = undefined;
  private tail = '';

  constructor(input: string) {
    this.input = input;
  }

  /** Where the input's `index`, which no splice has passed, will be in the output. */
  position(index: number): number {
    return index + this.shift;
  }

  /** Writes `text` in place of the input from `start` to `end`. */
  splice(start: number, end: number, text: string): void {
    const added = start > this.copied ? sliceOf(this.input, this.copied, start) + text : text;
    this.copied = end;
    this.shift += lengthOf(text) - (end - start);
    if (lengthOf(this.tail) + lengthOf(added) <= BLOCK_LENGTH) {
      this.tail += added;
    } else {
      (this.blocks ??= []).push([this.tail, added].join(''));
      this.tail = '';
    }
  }

  /** Takes back what is written from the last `delimiter`, a unit, on, or all of it if it has none. */
  takeBack(delimiter: number): void {
    let last: string | undefined = this.tail;
    let kept = '';
    for (; last !== undefined; last = this.blocks?.pop()) {
      const index = lastIndexOfUnit(last, delimiter, lengthOf(last));
      kept = sliceOf(last, 0, Math.max(index, 0));
      this.shift -= lengthOf(last) - lengthOf(kept);
      if (index >= 0) break;
    }
    // A long tail would be copied again by the next splice, and that would be quadratic.
    const isBlock = lengthOf(kept) > BLOCK_LENGTH;
    if (isBlock) this.blocks?.push(kept);
    this.tail = isBlock ? '' : kept;
  }

  /** What is written, and the rest of the input. */
  output(): string {
    const { input, copied, blocks } = this;
    const end = this.tail + (copied > 0 ? sliceOf(input, copied, lengthOf(input)) : input);
    return blocks ? blocks.reduceRight((rest, block) => block + rest, end) : end;
  }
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
  const splicer = new Splicer(text);
  for (; match; match = pattern.exec(text)) {
    splicer.splice(match.index, pattern.lastIndex, replacer(match[0], match.index));
  }
  return splicer.output();
}

/** A copy that, unlike a slice, does not keep alive the string that it was cut from. */
export function detached(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
