import type { Rules } from './label.js';
export declare const WHOLE_LABEL_RULES: Rules;
