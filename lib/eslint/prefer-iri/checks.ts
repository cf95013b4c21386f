// An engine's `URL` and `IRI` do not accept quite the same input: Node 20 refuses
// `https://xn--a.example/`. So a check and the parse that it guards must use one class. A verdict
// can travel by any road, so a check is swapped only with every parse of its file.

import { comesFrom, definitionOf, readsOfCode } from '../source/bindings.js';
import { PLATFORM_CLIENT, PLATFORM_PARSER } from '../source/strings.js';
import {
  allNodes,
  bodyOf,
  encloses,
  isCall,
  lineageOf,
  literalTextOf,
  nodesIn,
  parentOf,
  type Call,
  type Node,
  type Source,
} from '../source/tree.js';
import type { Group } from './group.js';
import type { Obstacle, Reason } from './reasons.js';
import { isModuleAddress, uncalledMethodsIn, type Site } from './sites.js';

const ONLY_REPORTS = /^console\.|Error$/;

/** Adds to `obstacles` what the checks of a file rule out. */
export function holdChecksTogether(
  source: Source,
  groups: Group[],
  obstacles: Map<Group, Obstacle>,
): void {
  const checkCalls = groups.flatMap(({ sites }) => sites.filter(isCheck).map(({ call }) => call));
  const checked = new Set(
    checkCalls.flatMap((call) =>
      call.arguments.map((input) => literalTextOf(definitionOf(source, input))),
    ),
  );
  const mayBeChecked = (input: Node): boolean => {
    const text = literalTextOf(definitionOf(source, input));
    return text === undefined ? !isModuleAddress(source, input) : checked.has(text);
  };
  const tied = groups.filter(({ sites }) =>
    sites.some((site) => isCheck(site) || site.call.arguments.some(mayBeChecked)),
  );
  const parses = tied.filter(readsAddress).flatMap(({ sites }) => sites);
  const checks = tied.flatMap((group) =>
    group.sites.filter(isCheck).map(({ call }) => {
      const isLone = !readsAddress(group) && isParsedOutOfSight(source, call, parses);
      return { call, group, isLone };
    }),
  );
  const leave = (group: Group, reason: Reason, node: Node): void => {
    if (!obstacles.has(group)) obstacles.set(group, { reason, node });
  };

  // These parse with the engine's `URL`, whatever is swapped.
  const clients = allNodes(source)
    .filter(isCall)
    .filter((call) => comesFrom(source, call.callee, PLATFORM_CLIENT))
    .filter(({ arguments: [input] }) => input && mayBeChecked(input));
  for (const { call, group, isLone } of checks) {
    const caught = tryAround(call) ?? call;
    if (isLone || clients.some((client) => !encloses(caught, client))) leave(group, 'check', call);
  }

  const [uncalled] = uncalledMethodsIn(source);
  const left = uncalled ?? tied.find((group) => obstacles.has(group))?.sites[0]?.call;
  if (!left) return;
  const reach = checks.flatMap(({ call, isLone }) => (isLone ? source.ast : reachOf(source, call)));
  const isReached = ({ call }: Site): boolean => reach.some((code) => encloses(code, call));
  for (const group of tied)
    if (uncalled || group.sites.some(isReached)) leave(group, 'guarded', left);
}

function isCheck({ call, kind }: Site): boolean {
  return kind !== 'new' || tryAround(call) !== undefined;
}

/** The top-level code that holds the check, or a use of its function. */
function reachOf(source: Source, check: Node): Node[] {
  return [check, ...readsOfCode(source, bodyOf(check))].flatMap((node) =>
    bodyOf(node) === source.ast ? source.ast : lineageOf(node).slice(-2, -1),
  );
}

/** The block of the `try` that catches what the call throws. */
function tryAround(call: Node): Node | undefined {
  return lineageOf(call).find((node) => {
    const parent = parentOf(node);
    const isCaught = parent.type === 'TryStatement' && parent.block === node && parent.handler;
    return isCaught && bodyOf(node) === bodyOf(call);
  });
}

/** A test of the scheme is still only a check. */
function readsAddress({ uses }: Group): boolean {
  return [...uses.values()].some((use) =>
    use.kind === 'member'
      ? use.name !== 'protocol'
      : use.kind !== 'tested' && use.kind !== 'variable',
  );
}

/** Whether no parse of the same input follows the check, or the input also goes to other code. */
function isParsedOutOfSight(source: Source, check: Call, parses: Site[]): boolean {
  const written = (node: Node): string => source.getText(definitionOf(source, node));
  const [input] = check.arguments.map(written);
  const takers = nodesIn(source, bodyOf(check))
    .filter(isCall)
    .filter(
      (call) =>
        call.range[1] > check.range[1] && call.arguments.some((each) => written(each) === input),
    );
  const isOther = ({ callee }: Call): boolean =>
    !comesFrom(source, callee, PLATFORM_PARSER) && !comesFrom(source, callee, ONLY_REPORTS);
  return takers.some(isOther) || !parses.some(({ call }) => takers.includes(call));
}
