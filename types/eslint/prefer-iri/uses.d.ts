import { type Node, type Source, type TSESTree } from '../source/tree.js';
export type Use = 
/** It is tested for truth, dropped, or parsed anew by `reader`: the class makes no difference. */
{
    kind: 'indifferent';
    reader?: Node;
} | {
    kind: 'identity';
} | {
    kind: 'looseEquality';
    comparison: Node;
    other: Node;
}
/** `Object.assign` sets some of its components. */
 | {
    kind: 'assigned';
}
/** The expression is a constant that holds its `searchParams`. */
 | {
    kind: 'params';
    list: Node;
} | {
    kind: 'member';
    member: TSESTree.MemberExpression;
    name: string;
} | {
    kind: 'pattern';
    pattern: TSESTree.ObjectPattern;
} | {
    kind: 'variable';
    target: Node;
}
/** It is made into a string, at the latest when `reader` has been evaluated. */
 | {
    kind: 'string';
    reader: Node;
}
/** `reader` needs a `URL`, and neither changes it, keeps it nor compares it. */
 | {
    kind: 'lent';
    reader: Node;
} | {
    kind: 'escape';
};
export declare function useOf(source: Source, value: Node): Use;
export declare function useByPattern(pattern: TSESTree.ObjectPattern): Use;
