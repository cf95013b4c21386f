import type { ScriptFilter } from './script-filter.js';
export declare function showDomain(ascii: string, filter: ScriptFilter): string;
export declare function showOpaqueHost(escaped: string, filter: ScriptFilter): string;
