import { type Node, type Source, type Variable } from '../source/tree.js';
export declare function isPresent(source: Source, value: Node, seen?: Set<Variable>): boolean;
/** Whether the expression can give a falsy value that has members, as `text && new URL(text)` can. */
export declare function mayBePrimitive(source: Source, value: Node, seen?: Set<Variable>): boolean;
