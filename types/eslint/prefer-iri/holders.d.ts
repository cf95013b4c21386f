import { type Node, type Source, type Variable } from '../source/tree.js';
/** The expression that a write gives to its variable, unless that is out of sight. */
export declare function writtenValueOf(write: Node): Node | undefined;
/** The variable whose value an expression has: `a`, for both `a` and `a = b`. */
export declare function variableBehind(source: Source, node: Node): Variable | undefined;
export declare class Holders {
    #private;
    constructor(source: Source);
    behind(node: Node): Variable | undefined;
    /** Whether each object that the expression can give comes from a site, with a type to match. */
    isOurs(node: Node): boolean;
}
