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

/** The matches of a global pattern, which may not match nothing, in `text` or one span of it. */
export function matchedPieces(
  text: string,
  pattern: RegExp,
  within = between(0, text.length),
): Piece[] {
  const searched = textAt(text, within);
  const pieces: Piece[] = [];
  // `matchAll` would copy the pattern, which takes longer than searching a word.
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(searched));)
    pieces.push({ index: within.index + match.index, length: match[0].length, text: match[0] });
  return pieces;
}

/** The whole character that ends at `index`, or nothing at the start. */
export function characterBefore(text: string, index: number): string {
  const pair = characterAfter(text, index - 2);
  return pair.length === 2 ? pair : text.charAt(index - 1);
}

/** The whole character that starts at `index`, or nothing at the end. */
export function characterAfter(text: string, index: number): string {
  const codePoint = text.codePointAt(index);
  return codePoint === undefined ? '' : String.fromCodePoint(codePoint);
}
