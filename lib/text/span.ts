/** A stretch of text, in UTF-16 units. */
export interface Span {
  index: number;
  length: number;
}

/** A span, with the text that it holds. */
export interface Piece extends Span {
  text: string;
}

export function between(start: number, end: number): Span {
  return { index: start, length: end - start };
}

export function endOf({ index, length }: Span): number {
  return index + length;
}

export function covers(span: Span | undefined, index: number): boolean {
  return span !== undefined && index >= span.index && index < endOf(span);
}

export function textAt(text: string, span: Span): string {
  return text.slice(span.index, endOf(span));
}

export function byIndex(a: Span, b: Span): number {
  return a.index - b.index;
}

/** The matches of a global pattern in `text`, or in one span of it. */
export function matchedPieces(
  text: string,
  pattern: RegExp,
  within = between(0, text.length),
): Piece[] {
  return Array.from(textAt(text, within).matchAll(pattern), (match) => ({
    index: within.index + match.index,
    length: match[0].length,
    text: match[0],
  }));
}

/** The whole character that ends at `index`, or nothing at the start. */
export function characterBefore(text: string, index: number): string {
  return [...text.slice(Math.max(0, index - 2), index)].pop() ?? '';
}

/** The whole character that starts at `index`, or nothing at the end. */
export function characterAfter(text: string, index: number): string {
  return [...text.slice(index, index + 2)][0] ?? '';
}
