import type { ScriptRun } from '../characters/scripts.js';
/** A label that is not ASCII, as the rules see it: in Unicode, and with its case folded. */
export interface Label {
    text: string;
    /** In NFD, where each mark stands by itself. */
    decomposed: string;
    runs: ScriptRun[];
    /** The last label of its host. */
    topLevel: string;
}
/** Says whether a label breaks it. */
export type Rule = (label: Label) => boolean;
/** Rules by name. spec/text/host-rules.spec.ts has, for each, a label that only it refuses. */
export type Rules = Record<string, Rule>;
