// The objects and lists that a value is taken from, by a member, a pattern, a loop or a callback.

import { variableOf, writesOf } from './bindings.js';
import {
  isFunction,
  keyOf,
  lastNameOf,
  parentOf,
  receiverOf,
  type Node,
  type Source,
} from './tree.js';

const GIVES_AN_ITEM = /^(at|find|findLast|pop|shift)$/;
const GIVES_THE_ITEMS = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;
const VISITS_THE_ITEMS = /^(forEach|map|flatMap|filter|some|every|find(Last)?(Index)?)$/;

/** The expressions and patterns of which the node is the property `name`. */
export function ownersOf(source: Source, node: Node, name: string): Node[] {
  if (node.type === 'MemberExpression') return keyOf(node) === name ? [node.object] : [];
  return bindingsOf(source, node).flatMap((binding) => {
    const property = parentOf(binding);
    return property.type === 'Property' && keyOf(property) === name ? property.parent : [];
  });
}

/** The expressions and patterns of which the node is an item. */
export function listsOf(source: Source, node: Node): Node[] {
  if (node.type === 'MemberExpression') return node.computed ? [node.object] : [];
  if (node.type === 'CallExpression') return receiversOf(node, GIVES_AN_ITEM);
  return bindingsOf(source, node).flatMap((binding) => {
    const parent = parentOf(binding);
    if (parent.type === 'ArrayPattern') return parent;
    if (isFunction(parent))
      return parent.params[0] === binding ? receiversOf(parentOf(parent), VISITS_THE_ITEMS) : [];
    const head = parent.type === 'VariableDeclarator' ? parent.parent : binding;
    const loop = parentOf(head);
    return loop.type === 'ForOfStatement' && loop.left === head ? loop.right : [];
  });
}

/** The list whose items the node's own are, as with `list.filter(…)`. */
export function wholeListsOf(node: Node): Node[] {
  return receiversOf(node, GIVES_THE_ITEMS);
}

function receiversOf(call: Node, methods: RegExp): Node[] {
  if (call.type !== 'CallExpression' || !methods.test(lastNameOf(call.callee) ?? '')) return [];
  return [receiverOf(call) ?? []].flat();
}

/** Where a name or a pattern gets its value, with its default if it has one. */
function bindingsOf(source: Source, node: Node): Node[] {
  const variable = variableOf(source, node);
  const names = variable ? [...variable.identifiers, ...writesOf(variable)] : [];
  return (node.type === 'ObjectPattern' ? [node] : names).map((name) =>
    parentOf(name).type === 'AssignmentPattern' ? parentOf(name) : name,
  );
}
