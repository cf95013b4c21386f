import type { Rules } from './label.js';
export declare const REPERTOIRE_RULES: Rules;
export declare const PLACEMENT_RULES: Rules;
