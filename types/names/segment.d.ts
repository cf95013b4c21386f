import type { LegacyDecoder } from './legacy-decoder.js';
export declare const UTF8: LegacyDecoder;
/** A segment as text, in which a raw byte beyond ASCII is written as its escape. */
export declare function segmentText(segment: string | Uint8Array): string;
