import type { Rules } from './label.js';
export type LabelFault = 'mixed-script' | 'look-alike' | 'symbol' | 'joiner';
export interface JudgedLabel {
    text: string;
    fault: LabelFault | undefined;
}
/** The first rule that a label breaks gives its fault. */
export declare const POLICY: [LabelFault, Rules][];
/** Each label of a host in Unicode, with what is wrong with it. */
export declare function judgeLabels(host: string): JudgedLabel[];
