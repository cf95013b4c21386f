// An engine's `URL` and `IRI` do not accept quite the same input: Node 20 refuses
// `https://xn--a.example/`. So a check and the parse that it guards must use one class. A verdict
// can travel by any road, so each check of a file is taken to guard each parse in it.

import { comesFrom, definitionOf } from '../source/bindings.js';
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
import type { Obstacle } from './reasons.js';
import { isModuleAddress, uncalledMethodsIn, type Site } from './sites.js';

const ONLY_REPORTS = /^console\.|Error$/;

/** Adds to `obstacles` what the checks of a file rule out. */
export function holdChecksTogether(
  source: Source,
  groups: Group[],
  obstacles: Map<Group, Obstacle>,
): void {
  const isVariable = ({ arguments: inputs }: Call): boolean =>
    inputs.some(
      (input) =>
        literalTextOf(definitionOf(source, input)) === undefined && !isModuleAddress(source, input),
    );
  const tied = groups.filter(({ sites }) =>
    sites.some(({ call, kind }) => kind === 'canParse' || isVariable(call)),
  );
  const checks = tied.flatMap(({ sites }) =>
    sites.filter(({ kind, call }) => kind !== 'new' || tryAround(call)),
  );
  const parses = tied.filter(readsAddress).flatMap(({ sites }) => sites);
  // These parse with the engine's `URL`, whatever is swapped.
  const clients = allNodes(source)
    .filter(isCall)
    .filter((call) => comesFrom(source, call.callee, PLATFORM_CLIENT))
    .filter(({ arguments: [input] }) => input && literalTextOf(input) === undefined);

  for (const group of tied.filter((each) => !obstacles.has(each))) {
    const check = group.sites.find(
      (site) =>
        checks.includes(site) &&
        (clients.some((client) => !encloses(tryAround(site.call) ?? site.call, client)) ||
          (!readsAddress(group) && isParsedOutOfSight(source, site, parses))),
    );
    if (check) obstacles.set(group, { reason: 'check', node: check.call });
  }

  const left = tied.find((group) => obstacles.has(group))?.sites[0]?.call;
  const node = uncalledMethodsIn(source)[0] ?? (checks.length > 0 && left);
  for (const group of tied)
    if (node && !obstacles.has(group)) obstacles.set(group, { reason: 'guarded', node });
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
function isParsedOutOfSight(source: Source, check: Site, parses: Site[]): boolean {
  const written = (node: Node): string => source.getText(definitionOf(source, node));
  const [input] = check.call.arguments.map(written);
  const takers = nodesIn(source, bodyOf(check.call))
    .filter(isCall)
    .filter(
      (call) =>
        call.range[1] > check.call.range[1] &&
        call.arguments.some((each) => written(each) === input),
    );
  const isOther = ({ callee }: Call): boolean =>
    !comesFrom(source, callee, PLATFORM_PARSER) && !comesFrom(source, callee, ONLY_REPORTS);
  return takers.some(isOther) || !parses.some(({ call }) => takers.includes(call));
}
