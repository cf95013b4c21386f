import { type Components } from '../syntax/components.js';
/** Takes text that is `pinned`. */
export declare function comparisonForm(text: string, isLoose: boolean | undefined): Components;
export declare function isSameForm(a: Components, b: Components): boolean;
