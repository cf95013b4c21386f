import type { Change } from './change.js';
export declare const NAME_AND_PORT: RegExp;
export declare function invisibleEdits(text: string): Change[];
/** Where the path starts, in text that may yet get a scheme. */
export declare function pathStartOf(text: string, baseScheme: string | undefined): number;
/** Narrows what an input method made full-width, up to the delimiter that ends the host. */
export declare function widthEdits(text: string, baseScheme: string | undefined): Change[];
/** NFC, but that no mark may swallow the `=` of a query or a digit of an escape. */
export declare function normalizationEdits(text: string): Change[];
export declare function schemeEdits(text: string, scheme: string, hasBase: boolean): Change[];
