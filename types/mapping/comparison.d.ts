import { type Components } from '../syntax/components.js';
import { removeDotSegments } from '../syntax/dot-segments.js';
/** `tidyRelative` removes the dot segments of a reference that has no scheme. */
export declare function comparisonForm(text: string, tidyRelative?: typeof removeDotSegments): Components;
export declare function isSameForm(a: Components, b: Components): boolean;
