import { type Node, type Source } from '../source/tree.js';
/** The expressions that have the node's value or its contents, itself included. */
export declare function aliasesOf(source: Source, node: Node): Node[];
/** The expression that makes a string which holds the node's text, if there is one. */
export declare function stringOf(source: Source, node: Node): Node | undefined;
/** The expressions that hold the text of any of `strings`, themselves included. */
export declare function flowOf(source: Source, strings: Node[]): Node[];
