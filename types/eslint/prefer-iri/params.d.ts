import { type Node, type Source } from '../source/tree.js';
import { type Use } from './uses.js';
/** The expressions that give the list which a use takes. Undefined if some are out of sight. */
export declare function listsOf(source: Source, use: Use): Node[] | undefined;
/** Whether other code may have the list, or an iterator over it, once the expression is done. */
export declare function isKept(source: Source, list: Node): boolean;
export declare function isChanged(list: Node): boolean;
