import type { Kind } from './kind.js';
export declare function isJoiner(codePoint: number): boolean;
/** `kinds` has an entry for each code point of the label. */
export declare function meetsJoinerRules(label: string, kinds: Kind[]): boolean;
