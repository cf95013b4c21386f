import { type Span } from './span.js';
/** Replaces a span, or removes it if there is no `replacement`. */
export interface Edit extends Span {
    replacement?: string;
}
/** Applies edits that are in order and do not overlap. */
export declare function applyEdits(text: string, edits: Edit[]): string;
/** Text that is edited in rounds, and can still say where any part of it stood at first. */
export declare class EditedText {
    #private;
    text: string;
    constructor(text: string);
    apply(edits: Edit[]): void;
    /** The same object, with the position that its span had in the first text. */
    traceBack<T extends Span>(item: T): T;
}
