import type { Kind } from '../kind.js';
export declare const KINDS: (Kind | undefined)[];
export declare const RUN_KINDS: string;
export declare const RUN_LENGTHS: string;
