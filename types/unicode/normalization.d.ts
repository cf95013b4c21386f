import { MAX_MARKS } from '../checks/sizes.js';
export type NormalizationForm = 'NFC' | 'NFD';
export type Normalizer = (text: string, form: NormalizationForm) => string;
/** The key on `globalThis` under which `iri-url/unorm` leaves its `Normalizer` for all bundles. */
export declare const FALLBACK_KEY: unique symbol;
export { MAX_MARKS };
/** Normalizes text that is known to have no overlong run of marks. */
export declare function normalizeBounded(text: string, form: NormalizationForm): string;
export declare function hasOverlongMarks(text: string): boolean;
/** Normalizes any text in linear time, by leaving each overlong run of marks as it is. */
export declare function normalizeText(text: string, form: NormalizationForm): string;
/** Cuts `text` round its overlong runs of marks, and writes each piece anew. */
export declare function replaceRunsOfMarks(text: string, writeRest: (rest: string) => string, writeRun: (marks: string) => string): string;
