import { type Edit } from '../source/edits.js';
import { type Node, type Source } from '../source/tree.js';
import type { ModuleKind } from './module-kind.js';
/** A name for the class that means it at each of `places`, and the edits that make it so. */
export declare function importClass(source: Source, kind: ModuleKind, nodes: Node[], places: Node[]): {
    name: string;
    edits: Edit[];
};
/** An unused import does not compile under `noUnusedLocals`. `replaced` is the code that goes. */
export declare function removeUnused(source: Source, replaced: Node[]): Edit[];
