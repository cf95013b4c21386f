import type { Kind } from './kind.js';
/** One such character puts every label of its domain under the rule. */
export declare function isRightToLeft({ bidi }: Kind): boolean;
/** An empty label meets it. */
export declare function meetsBidiRule(label: Kind[]): boolean;
