// `searchParams` is live: whoever holds the list can read and change the address through it.

import { comesFrom, functionOf, readsOf, variableOf, writesOf } from '../source/bindings.js';
import {
  callOf,
  isCall,
  keyOf,
  lineageOf,
  memberOf,
  parentOf,
  targetOf,
  wrapped,
  type Node,
  type Source,
} from '../source/tree.js';
import { useOf, type Use } from './uses.js';

/** The expressions that give the list which a use takes. Undefined if some are out of sight. */
export function listsOf(source: Source, use: Use): Node[] | undefined {
  if (use.kind === 'params') return [use.list];
  if (use.kind === 'pattern') {
    const names = use.pattern.properties.flatMap((each) =>
      each.type === 'Property' && keyOf(each) === 'searchParams' ? [each.value] : [],
    );
    const reads = names.map((name) => readsOfConstant(source, name));
    return reads.every((each) => each !== undefined) ? reads.flat() : undefined;
  }
  if (use.kind !== 'member' || use.name !== 'searchParams') return [];
  const target = targetOf(wrapped(use.member));
  return target ? readsOfConstant(source, target) : [use.member];
}

function readsOfConstant(source: Source, name: Node): Node[] | undefined {
  const variable = variableOf(source, name);
  const declaration = lineageOf(name).find((node) => node.type === 'VariableDeclaration');
  if (!declaration || declaration.kind === 'var' || declaration.parent.type.startsWith('Export'))
    return undefined;
  const isConstant = variable?.identifiers[0] === name && writesOf(variable).length <= 1;
  return isConstant ? readsOf(variable) : undefined;
}

/** Whether other code may have the list, or an iterator over it, once the expression is done. */
export function isKept(source: Source, list: Node): boolean {
  const member = memberOf(list);
  if (!member) return !isReadAtOnce(source, list);
  const name = keyOf(member);
  const call = callOf(member);
  if (!call || name === undefined) return name !== 'size';
  if (/^(keys|values|entries)$/.test(name)) return !isReadAtOnce(source, call);
  if (name !== 'forEach') return false;
  // The third argument of the callback is the list.
  const callback = call.arguments[0] && functionOf(source, call.arguments[0]);
  return !callback || callback.params.some((each, at) => at > 1 || each.type === 'RestElement');
}

function isReadAtOnce(source: Source, node: Node): boolean {
  const reader = parentOf(wrapped(node));
  if (reader.type === 'ForOfStatement') return true;
  if (isCall(reader) && comesFrom(source, reader.callee, /^(Array\.from|Object\.fromEntries)$/))
    return reader.arguments[0] === wrapped(node);
  return /^(indifferent|string|lent)$/.test(useOf(source, node).kind);
}

export function isChanged(list: Node): boolean {
  const member = memberOf(list);
  return member !== undefined && /^(append|delete|set|sort)$/.test(keyOf(member) ?? '');
}
