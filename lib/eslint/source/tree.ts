// Questions about the syntax tree alone.

import { getPropertyName, getStringIfConstant } from '@eslint-community/eslint-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type { TSESTree };
export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;
export type Call = TSESTree.CallExpression | TSESTree.NewExpression;
export type Cast =
  TSESTree.TSAsExpression | TSESTree.TSTypeAssertion | TSESTree.TSSatisfiesExpression;
export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

export function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

export function isCast(node: Node): node is Cast {
  return ['TSAsExpression', 'TSTypeAssertion', 'TSSatisfiesExpression'].includes(node.type);
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(Arrow)?Function(Declaration|Expression)$/.test(node.type);
}

/** Whether the node does nothing to its operand at run time. */
function isWrapper(node: Node): node is Node & { expression: Node } {
  return isCast(node) || node.type === 'TSNonNullExpression' || node.type === 'ChainExpression';
}

export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

export function wrapped(node: Node): Node {
  return node.parent && isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function parentOf(node: Node): Node {
  return node.parent ?? node;
}

/** From the node itself up to the program. */
export function lineageOf(node: Node): Node[] {
  const lineage = [node];
  for (let above = node.parent; above; above = above.parent) lineage.push(above);
  return lineage;
}

export function encloses(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The code that runs as one with the node: its function, its class field, or the program. */
export function bodyOf(node: Node): Node {
  const isBody = (above: Node): boolean =>
    isFunction(above) || /^(PropertyDefinition|AccessorProperty|Program)$/.test(above.type);
  return lineageOf(parentOf(node)).find(isBody) ?? node;
}

/** Makes a function that works out its answer once for each file. */
export function perFile<T>(compute: (source: Source) => T): (source: Source) => T {
  const answers = new WeakMap<Source, T>();
  return (source) => {
    if (!answers.has(source)) answers.set(source, compute(source));
    return answers.get(source) as T;
  };
}

export function nodesIn(source: Source, root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const key of source.visitorKeys[node.type] ?? []) {
      for (const child of [Reflect.get(node, key)].flat()) if (child) nodes.push(child);
    }
  }
  return nodes.sort((a, b) => a.range[0] - b.range[0]);
}

export const allNodes = perFile((source) => nodesIn(source, source.ast));

// eslint-utils is typed for ESTree, which has none of TypeScript's nodes, hence each `as never`.

export function literalTextOf(node: Node): string | undefined {
  return getStringIfConstant(node as never) ?? undefined;
}

/** The name of a member or a property, where it is written out. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : Reflect.get(node, 'key');
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  return getPropertyName(node as never) ?? undefined;
}

const keyIndexOf = perFile((source) => {
  const index = new Map<string | undefined, Node[]>();
  for (const node of allNodes(source)) {
    const key = keyOf(node);
    if (key === undefined) continue;
    if (!index.has(key)) index.set(key, []);
    index.get(key)?.push(node);
  }
  return index;
});

/** Each member, property and method of the file that has the name, whoever owns it. */
export function nodesKeyed(source: Source, name: string | undefined): Node[] {
  return keyIndexOf(source).get(name) ?? [];
}

/** `c`, for both `c` and `a.b.c`. */
export function lastNameOf(node: Node): string | undefined {
  const inner = unwrapped(node);
  return inner.type === 'Identifier' ? inner.name : keyOf(inner);
}

/** `a.b`, for `a.b.c()`. */
export function receiverOf(call: Call): Node | undefined {
  const callee = unwrapped(call.callee);
  return callee.type === 'MemberExpression' ? unwrapped(callee.object) : undefined;
}

/** The call of which the node is the callee. */
export function callOf(node: Node): TSESTree.CallExpression | undefined {
  const { parent } = wrapped(node);
  return parent?.type === 'CallExpression' && parent.callee === wrapped(node) ? parent : undefined;
}

/** The member that is taken from the node. */
export function memberOf(node: Node): TSESTree.MemberExpression | undefined {
  const { parent } = wrapped(node);
  return parent?.type === 'MemberExpression' && parent.object === wrapped(node)
    ? parent
    : undefined;
}

/** What the node is assigned to, by a declaration or a plain assignment. */
export function targetOf(node: Node): Node | undefined {
  const parent = parentOf(node);
  if (parent.type === 'VariableDeclarator' && parent.init === node) return parent.id;
  if (parent.type !== 'AssignmentExpression' || parent.right !== node) return undefined;
  return ['=', '||=', '&&=', '??='].includes(parent.operator) ? parent.left : undefined;
}

/** Whether the node is assigned to, in any way, or deleted. */
export function isWritten(node: Node): boolean {
  const outer = wrapped(node);
  const parent = parentOf(outer);
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer;
    case 'Property':
      return parent.parent.type === 'ObjectPattern' && parent.value === outer;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    default:
      return ['ArrayPattern', 'RestElement', 'UpdateExpression'].includes(parent.type);
  }
}

export function isDiscarded(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === 'SequenceExpression')
    return parent.expressions.at(-1) !== node || isDiscarded(parent);
  if (parent.type === 'ForStatement') return parent.test !== node;
  return parent.type === 'ExpressionStatement';
}

export function isNullish(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  if (node.type === 'UnaryExpression') return node.operator === 'void';
  return node.type === 'Literal' && node.raw === 'null';
}

/** The expression round the node that can have the node's value, if there is one. */
export function carrierOf(node: Node): Node | undefined {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'ConditionalExpression':
      return parent.test === node ? undefined : parent;
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? undefined : parent;
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? parent : undefined;
    default:
      return isWrapper(parent) ? parent : undefined;
  }
}

/** The node, and each expression round it that passes its value on. */
export function pathOf(node: Node): Node[] {
  const carrier = carrierOf(node);
  return carrier ? [node, ...pathOf(carrier)] : [node];
}

export function outermostOf(node: Node): Node {
  return pathOf(node).at(-1) ?? node;
}

/** The expressions that the node's value can come from. The left of `&&` gives only falsy ones. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(branchesOf);
    default:
      return isWrapper(node) ? branchesOf(node.expression) : [node];
  }
}
