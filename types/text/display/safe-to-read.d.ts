import type { ScriptFilter } from './script-filter.js';
/** Takes ASCII text. */
export declare function decodeSafeToRead(escaped: string, filter: ScriptFilter): string;
