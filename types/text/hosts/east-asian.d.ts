import type { Rules } from './label.js';
export declare const EAST_ASIAN_RULES: Rules;
