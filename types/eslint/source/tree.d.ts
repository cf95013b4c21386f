import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
export type { TSESTree };
export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;
export type Call = TSESTree.CallExpression | TSESTree.NewExpression;
export type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion | TSESTree.TSSatisfiesExpression;
export type FunctionNode = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;
export declare function isCall(node: Node): node is Call;
export declare function isCast(node: Node): node is Cast;
export declare function isFunction(node: Node): node is FunctionNode;
export declare function unwrapped(node: Node): Node;
export declare function wrapped(node: Node): Node;
export declare function parentOf(node: Node): Node;
/** From the node itself up to the program. */
export declare function lineageOf(node: Node): Node[];
export declare function contains(outer: Node, inner: Node): boolean;
/** The code that runs as one with the node: its function, its class field, or the program. */
export declare function bodyOf(node: Node): Node;
export declare function nodesOf(source: Source, root?: Node): Node[];
export declare function literalTextOf(node: Node): string | undefined;
/** The name of a member or a property, where it is written out. */
export declare function keyOf(node: Node): string | undefined;
/** `c`, for both `c` and `a.b.c`. */
export declare function lastNameOf(node: Node): string | undefined;
/** `a.b`, for `a.b.c()`. */
export declare function receiverOf(call: Call): Node | undefined;
/** The call of which the node is the callee. */
export declare function callOf(node: Node): TSESTree.CallExpression | undefined;
/** The member that is taken from the node. */
export declare function memberOf(node: Node): TSESTree.MemberExpression | undefined;
/** What the node is assigned to, by a declaration or a plain assignment. */
export declare function targetOf(node: Node): Node | undefined;
/** Whether the node is assigned to, in any way, or deleted. */
export declare function isWritten(node: Node): boolean;
export declare function isDiscarded(node: Node): boolean;
export declare function isNullish(node: Node): boolean;
/** The expression round the node that can have the node's value, if there is one. */
export declare function carrierOf(node: Node): Node | undefined;
/** The node, and each expression round it that passes its value on. */
export declare function pathOf(node: Node): Node[];
export declare function outermostOf(node: Node): Node;
/** The expressions that the node's value can come from. The left of `&&` gives only falsy ones. */
export declare function branchesOf(node: Node): Node[];
