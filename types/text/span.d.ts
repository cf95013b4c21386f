/** A stretch of text, in UTF-16 units. */
export interface Span {
    index: number;
    length: number;
}
/** A span, with the text that it holds. */
export interface Piece extends Span {
    text: string;
}
export declare function between(start: number, end: number): Span;
export declare function endOf({ index, length }: Span): number;
export declare function covers(span: Span | undefined, index: number): boolean;
export declare function textAt(text: string, span: Span): string;
export declare function byIndex(a: Span, b: Span): number;
/** The matches of a global pattern, which may not match nothing, in `text` or one span of it. */
export declare function matchedPieces(text: string, pattern: RegExp, within?: Span): Piece[];
/** The whole character that ends at `index`, or nothing at the start. */
export declare function characterBefore(text: string, index: number): string;
/** The whole character that starts at `index`, or nothing at the end. */
export declare function characterAfter(text: string, index: number): string;
