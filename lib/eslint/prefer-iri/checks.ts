// An engine's `URL` and `IRI` do not accept quite the same input: Node 20 refuses
// `https://xn--a.example/`. So a check and the parse that it guards must use one class.

import { comesFrom, definitionOf, functionOf, readsOfCode } from '../source/bindings.js';
import { reachedFrom } from '../source/flow.js';
import { PLATFORM_PARSER } from '../source/strings.js';
import {
  bodyOf,
  encloses,
  isCall,
  isFunction,
  keyOf,
  lineageOf,
  literalTextOf,
  nodesKeyed,
  nodesIn,
  parentOf,
  type Node,
  type Source,
} from '../source/tree.js';
import type { Group } from './group.js';
import type { Obstacle } from './reasons.js';
import type { Site } from './sites.js';

const ONLY_REPORTS = /^console\.|Error$/;

/**
 * Adds to `obstacles` what the checks of a file rule out. `passed` are those that it hands on as
 * functions, as in `filter(URL.canParse)`.
 */
export function holdChecksTogether(
  source: Source,
  groups: Group[],
  passed: Node[],
  obstacles: Map<Group, Obstacle>,
): void {
  const groupBy = new Map(groups.flatMap((group) => group.sites.map((site) => [site, group])));
  const sites = [...groupBy.keys()];
  const groupsOf = (some: Site[]): Group[] => some.flatMap((site) => groupBy.get(site) ?? []);
  const leave = (some: Group[], obstacle: Obstacle): void => {
    for (const group of some) if (!obstacles.has(group)) obstacles.set(group, obstacle);
  };

  const ties: Group[][] = [];
  const unmatched = [...passed];
  for (const check of sites.filter(tellsOfFailure)) {
    const body = bodyOf(check.call);
    const input = inputTextOf(source, check.call.arguments[0]);
    const isInput = (node: Node): boolean => inputTextOf(source, node) === input;
    const later = sites.filter((site) => encloses(body, site.call) && !precedes(site, check));
    const mentioning = later.filter(({ call }) =>
      call.arguments.some((each) => nodesIn(source, each).some(isInput)),
    );
    ties.push(groupsOf(mentioning));
    const parses = groupsOf(mentioning.filter(({ call }) => call.arguments.some(isInput)));
    const isOnlyCheck = groupsOf([check]).every(readsNoAddress);
    if (parses.every(readsNoAddress) || (isOnlyCheck && isHandedOn(source, check.call, isInput))) {
      leave(groupsOf([check]), { reason: 'check', node: check.call });
      unmatched.push(check.call);
    }
  }

  for (const node of unmatched) {
    const after = new Set(codeAfter(source, node));
    const mayBeGuarded = ({ call }: Site): boolean =>
      after.has(call) && call.arguments.some((each) => literalTextOf(each) === undefined);
    leave(groupsOf(sites.filter(mayBeGuarded)), { reason: 'guarded', node });
  }
  // The loop also visits the groups that it adds.
  for (const [group, { node }] of obstacles)
    for (const tie of ties) if (tie.includes(group)) leave(tie, { reason: 'guarded', node });
}

function precedes(one: Site, other: Site): boolean {
  return one.call.range[1] <= other.call.range[0];
}

/** Whether the program goes on after bad input, knowing that it was bad. */
function tellsOfFailure({ kind, call }: Site): boolean {
  const isCaught = (node: Node): boolean => {
    const parent = parentOf(node);
    return parent.type === 'TryStatement' && parent.block === node && parent.handler !== null;
  };
  return (
    kind !== 'new' ||
    lineageOf(call).some((node) => isCaught(node) && bodyOf(node) === bodyOf(call))
  );
}

/** A test of the scheme is still only a check. */
function readsNoAddress({ uses }: Group): boolean {
  return [...uses.values()].every(
    (use) =>
      use.kind === 'tested' ||
      use.kind === 'variable' ||
      (use.kind === 'member' && use.name === 'protocol'),
  );
}

function inputTextOf(source: Source, input: Node | undefined): string | undefined {
  return input && source.getText(definitionOf(source, input));
}

/** Whether the input goes on to a function that may parse it. */
function isHandedOn(source: Source, check: Node, isInput: (node: Node) => boolean): boolean {
  return nodesAfter(source, check).some(
    (node) =>
      isCall(node) &&
      !comesFrom(source, node.callee, PLATFORM_PARSER) &&
      !comesFrom(source, node.callee, ONLY_REPORTS) &&
      node.arguments.some(isInput),
  );
}

/** The code of the same body that is not done before the node is. */
function nodesAfter(source: Source, node: Node): Node[] {
  return nodesIn(source, bodyOf(node)).filter(
    (each) => each.range[1] >= node.range[1] && !encloses(node, each),
  );
}

/** What follows a check, or a use of the function that holds it, and the functions named there. */
function codeAfter(source: Source, check: Node): Node[] {
  const verdicts = reachedFrom([check], (node) => {
    const body = bodyOf(node);
    if (!isFunction(body)) return [];
    if (isCall(body.parent)) return [body];
    const members = nodesKeyed(source, keyOf(body.parent)).filter(isMember);
    return [...readsOfCode(source, body), ...members];
  });
  const entered = new Set<Node>();
  const following = verdicts.flatMap((verdict) => nodesAfter(source, verdict));
  return reachedFrom(following, (node) =>
    functionsNamedBy(source, node).flatMap((callee) => {
      if (entered.has(callee)) return [];
      entered.add(callee);
      return nodesIn(source, callee);
    }),
  );
}

function isMember(node: Node): boolean {
  return node.type === 'MemberExpression';
}

function functionsNamedBy(source: Source, node: Node): Node[] {
  if (node.type === 'Identifier') return [functionOf(source, node) ?? []].flat();
  const namesakes = isMember(node) ? nodesKeyed(source, keyOf(node)) : [];
  return namesakes.flatMap((each) => Reflect.get(each, 'value') ?? []).filter(isFunction);
}
