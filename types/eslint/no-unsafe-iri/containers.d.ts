import { type Node, type Source } from '../source/tree.js';
/** The expressions and patterns of which the node is the property `name`. */
export declare function ownersOf(source: Source, node: Node, name: string): Node[];
/** The expressions and patterns of which the node is an item. */
export declare function listsOf(source: Source, node: Node): Node[];
/** The list whose items the node's own are, as with `list.filter(…)`. */
export declare function wholeListsOf(node: Node): Node[];
