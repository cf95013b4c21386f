// `toURL()` and `uriHref` give a copy. These are the proofs that no one can tell.

import { isComponent, isSerializer } from '../members.js';
import { functionOf, readsOf, variableOf, writesOf } from '../source/bindings.js';
import {
  bodyOf,
  branchesOf,
  contains,
  isCall,
  isWritten,
  lineageOf,
  literalTextOf,
  outermostOf,
  parentOf,
  type FunctionNode,
  type Node,
  type Source,
} from '../source/tree.js';
import type { Group } from './group.js';
import { isChanged, isKept, listsOf } from './params.js';
import type { Obstacle } from './reasons.js';
import { useByPattern, useOf, type Use } from './uses.js';

/** Whether the use leaves `searchParams`, which is live, in other hands. */
function sharesParams(source: Source, use: Use): boolean {
  return listsOf(source, use)?.some((list) => isKept(source, list)) ?? true;
}

function changes(source: Source, use: Use): boolean {
  if (use.kind === 'assigned' || sharesParams(source, use)) return true;
  if (use.kind === 'params') return isChanged(use.list);
  if (use.kind !== 'member') return false;
  return use.name === 'searchParams' ? isChanged(use.member) : isWritten(use.member);
}

function isInClosure(group: Group, node: Node): boolean {
  return [...group.variables].some(({ identifiers }) =>
    identifiers.some((name) => bodyOf(name) !== bodyOf(node)),
  );
}

/** Whether code that runs while the body of `value` waits, that body too, can change the object. */
function changesElsewhere(source: Source, group: Group, value: Node): boolean {
  return [...group.uses].some(
    ([other, use]) =>
      sharesParams(source, use) ||
      (changes(source, use) && (bodyOf(other) !== bodyOf(value) || isInClosure(group, other))),
  );
}

/** For a copy that is made at `value`, where the object was read by the end of `reader`. */
export function obstacleToReading(
  source: Source,
  group: Group,
  value: Node,
  reader: Node,
): Obstacle | undefined {
  const isBetween = ({ range }: Pick<Node, 'range'>): boolean =>
    range[0] >= value.range[1] && range[1] <= reader.range[1];
  const runsCode = source
    .getTokens(reader)
    .some((token) => isBetween(token) && /^(\(|await|yield)$/.test(token.value));
  const mayChange =
    [...group.uses].some(([other, use]) => isBetween(other) && changes(source, use)) ||
    (runsCode && changesElsewhere(source, group, value));
  return mayChange ? { reason: 'changedMeanwhile', node: value } : undefined;
}

/** `http://localhost/` with its protocol set to `file` does not parse back as itself. */
export function obstacleToReparsing(group: Group): Obstacle | undefined {
  for (const use of group.uses.values()) {
    if (use.kind !== 'member' || use.name !== 'protocol' || !isWritten(use.member)) continue;
    const assignment = parentOf(use.member);
    const values = assignment.type === 'AssignmentExpression' ? branchesOf(assignment.right) : [];
    const isHarmless = (value: Node): boolean =>
      /^(?!file)[a-z]+:?$/.test(literalTextOf(value) ?? '');
    if (values.length === 0 || !values.every(isHarmless))
      return { reason: 'protocol', node: use.member };
  }
  return undefined;
}

/** For a copy that goes to code which may do anything with it. */
export function obstacleToEscape(source: Source, group: Group, value: Node): Obstacle | undefined {
  // No one else has what a site has just made.
  if (isCall(value)) return undefined;
  const argument = outermostOf(value);
  const call = parentOf(argument);
  if (isCall(call) && isOnlyReadBy(source, group, value))
    return obstacleToReading(source, group, value, call);

  // Failing that, the copy must take the object's place for good.
  const uses = [...group.uses];
  const shared = uses.find(([, use]) => sharesParams(source, use));
  if (shared) return { reason: 'sharedParams', node: shared[0] };
  const scopes: Node[] = [...group.variables].map((variable) => variable.scope.block);
  const inScope = lineageOf(value).filter((node) =>
    scopes.some((scope) => node !== scope && contains(scope, node)),
  );
  const isLast =
    inScope.some((node) => node.type === 'ReturnStatement' || node.type === 'ThrowStatement') &&
    !inScope.some((node) => node.type === 'TryStatement');
  // The head of a `for` is a scope, whose variables last from one round to the next.
  const repeats = [...inScope, ...scopes].some((node) => /^(For|While|DoWhile)/.test(node.type));
  const isUsedLater =
    uses.some(([other]) => isInClosure(group, other)) ||
    (repeats && !isLast) ||
    uses.some(([other, use]) => other !== value && mayFollow(other, use, value, isLast));
  return isUsedLater ? { reason: 'usedLater', node: value } : undefined;
}

/** Whether `other` can be used once `value` has gone. `isLast` if its statement ends the function. */
function mayFollow(other: Node, use: Use, value: Node, isLast: boolean): boolean {
  const lineage = lineageOf(value);
  const fork = lineage.find((node) => contains(node, other)) ?? value;
  const isEarlier = other.range[1] <= value.range[0];
  if (fork.type === 'IfStatement' || fork.type === 'ConditionalExpression')
    return contains(fork.test, value) && !(isLast && fork.type === 'IfStatement');
  if (/Statement$|Block$|^(Program|SwitchCase|VariableDeclaration)$/.test(fork.type))
    return !isEarlier && !isLast;

  // Within one expression, only a string that is read at once is sure to be read in time.
  if (use.kind === 'variable' && contains(value, other)) return false;
  if (use.kind === 'indifferent' && fork.type === 'LogicalExpression') return !isEarlier;
  const isString =
    (use.kind === 'member' && use.name !== 'searchParams' && !isWritten(use.member)) ||
    ((use.kind === 'string' || use.kind === 'indifferent') &&
      use.reader &&
      !contains(use.reader, value));
  const isInPattern = lineageOf(other).some((node) => node.type === 'AssignmentPattern');
  if (!isString || isInPattern) return true;
  // No other code has the copy until the call, or the literal, that it is put in is complete.
  const holder = parentOf(outermostOf(value));
  const isSibling = holder.type === 'Property' ? holder.parent === fork : holder === fork;
  return !isEarlier && !(isSibling && /^(Call|New|Object|Array)Expression$/.test(fork.type));
}

/** Whether `value` is an argument of a function of this file that does nothing but read it. */
function isOnlyReadBy(source: Source, group: Group, value: Node): boolean {
  const isEverChanged = [...group.uses.values()].some((use) => changes(source, use));
  if (changesElsewhere(source, group, value)) return false;
  const seen = new Set<Node>();

  function isReadAsArgument(node: Node): boolean {
    const argument = outermostOf(node);
    const call = parentOf(argument);
    if (!isCall(call) || call.arguments.some((each) => each.type === 'SpreadElement')) return false;
    const callee = functionOf(source, call.callee);
    const parameter = callee?.params[call.arguments.findIndex((each) => each === argument)];
    if (!callee || !parameter || hasHiddenReads(source, callee)) return false;
    if (parameter.type === 'ObjectPattern') return isRead(useByPattern(parameter), parameter);
    const variable = variableOf(source, parameter);
    if (!variable || writesOf(variable).length > 0) return false;
    if (seen.has(parameter)) return true;
    seen.add(parameter);
    // A read that comes after the call has returned would miss a later change.
    const isPrompt = (read: Node): boolean =>
      !callee.async && !callee.generator && bodyOf(read) === callee;
    return readsOf(variable).every(
      (read) => (!isEverChanged || isPrompt(read)) && isRead(useOf(source, read), read),
    );
  }

  function isRead(use: Use, node: Node): boolean {
    if (use.kind === 'escape') return isReadAsArgument(node);
    if (use.kind === 'member' && !isKnownMember(use.name)) return false;
    // The reads of a list that has a name of its own may come at any time.
    if (listsOf(source, use)?.some((list) => list.type === 'Identifier')) return false;
    return !/^(variable|identity|looseEquality)$/.test(use.kind) && !changes(source, use);
  }

  return isReadAsArgument(value);
}

function isKnownMember(name: string): boolean {
  return isComponent(name) || isSerializer(name) || name === 'searchParams';
}

function hasHiddenReads(source: Source, callee: FunctionNode): boolean {
  const isThis = (name: Node): boolean => name.type === 'Identifier' && name.name === 'this';
  return (
    callee.params.some(isThis) ||
    source.getTokens(callee).some(({ value }) => value === 'arguments' || value === 'eval')
  );
}
