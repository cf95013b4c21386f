import type { Kind } from './kind.js';
/** One such character puts every label of its domain under the rule. */
export declare function isRightToLeft({ bidi }: Kind): boolean;
/** For a label that is not empty. */
export declare function meetsBidiRule(label: Kind[]): boolean;
