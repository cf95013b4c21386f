import { type Node, type Source } from '../source/tree.js';
import { type Values } from './values.js';
/** What the node is compared with or searched for, and what is searched for the node. */
export declare function counterpartsOf(source: Source, node: Node): Node[];
export declare function isEscaped(source: Source, values: Values, node: Node): boolean;
export declare function isASCIIPattern(source: Source, node: Node): boolean;
