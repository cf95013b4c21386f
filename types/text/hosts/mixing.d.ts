import type { Rules } from './label.js';
export declare const MIXING_RULES: Rules;
