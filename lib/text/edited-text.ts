import { between, endOf, type Span } from './span.js';

/** Replaces a span, or removes it if there is no `replacement`. */
export interface Edit extends Span {
  replacement?: string;
}

/** Applies edits that are in order and do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.index) + (edit.replacement ?? '');
    copied = endOf(edit);
  }
  return result + text.slice(copied);
}

/** Text that is edited in rounds, and can still say where any part of it stood at first. */
export class EditedText {
  text: string;
  /** For each round of edits, the span that each unit had before it. */
  readonly #rounds: { starts: number[]; ends: number[] }[] = [];

  constructor(text: string) {
    this.text = text;
  }

  apply(edits: Edit[]): void {
    if (edits.length === 0) return;
    const starts: number[] = [];
    const ends: number[] = [];
    const trace = (start: number, end: number): void => {
      starts.push(start);
      ends.push(end);
    };
    let index = 0;
    // An edit that keeps its length moves nothing.
    for (const edit of edits.filter(({ length, replacement }) => replacement?.length !== length)) {
      for (; index < edit.index; index++) trace(index, index + 1);
      index = endOf(edit);
      for (let left = edit.replacement?.length ?? 0; left > 0; left--) trace(edit.index, index);
    }
    // One past the end, where an empty span can stand.
    for (; index <= this.text.length; index++) trace(index, index + 1);
    this.#rounds.push({ starts, ends });
    this.text = applyEdits(this.text, edits);
  }

  /** The same object, with the position that its span had in the first text. */
  traceBack<T extends Span>(item: T): T {
    if (this.#rounds.length === 0) return item;
    const span = this.#rounds.reduceRight((later: Span, { starts, ends }) => {
      const start = starts[later.index] ?? 0;
      return between(start, later.length === 0 ? start : (ends[endOf(later) - 1] ?? start));
    }, item);
    return { ...item, index: span.index, length: span.length };
  }
}
