import { type FunctionNode, type Node, type Source, type Variable } from './tree.js';
export declare function variableNamed(source: Source, name: string, at: Node): Variable | undefined;
/** The variable that an identifier names, if the file declares it. */
export declare function variableOf(source: Source, node: Node): Variable | undefined;
export declare function readsOf(variable: Variable): Node[];
export declare function writesOf(variable: Variable): Node[];
/** Looks through constants to the expression, or the function, that gives the node its value. */
export declare function definitionOf(source: Source, node: Node, seen?: Set<Node>): Node;
export declare function functionOf(source: Source, callee: Node): FunctionNode | undefined;
/**
 * The full name of a global or of something imported, however the file spells it: `JSON.stringify`
 * for a global, and `url:.format` for the `format` of `node:url`.
 */
export declare function originOf(source: Source, node: Node, seen?: Set<Node>): string | undefined;
export declare function comesFrom(source: Source, node: Node, origins: RegExp): boolean;
