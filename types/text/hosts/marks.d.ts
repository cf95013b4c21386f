import type { Rules } from './label.js';
export declare const MARK_RULES: Rules;
