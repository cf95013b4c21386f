// The places that call the platform's `URL`, and what rules one out whatever its uses are.

import { comesFrom } from '../source/bindings.js';
import { PLATFORM_PARSER, replacementsIn } from '../source/strings.js';
import {
  allNodes,
  callOf,
  isCall,
  keyOf,
  lineageOf,
  nodesIn,
  nodesKeyed,
  perFile,
  unwrapped,
  type Call,
  type Node,
  type Source,
} from '../source/tree.js';
import { mayRunElsewhere } from './elsewhere.js';
import type { Obstacle } from './reasons.js';

export interface Site {
  call: Call;
  kind: 'new' | 'parse' | 'canParse';
  /** The expression that names the class. */
  name: Node;
}

export const PLATFORM_URL = /^(url:\.)?URL$/;

const METHOD = /^(url:\.)?URL\.(parse|canParse)$/;
const PROTOTYPE = /^(url:\.)?URL(SearchParams)?\.prototype$/;

export function siteOf(source: Source, call: Node): Site | undefined {
  if (!isCall(call)) return undefined;
  const callee = unwrapped(call.callee);
  if (call.type === 'NewExpression')
    return comesFrom(source, callee, PLATFORM_URL)
      ? { call, kind: 'new', name: call.callee }
      : undefined;
  const kind = keyOf(callee);
  if (callee.type !== 'MemberExpression' || (kind !== 'parse' && kind !== 'canParse'))
    return undefined;
  return comesFrom(source, callee.object, PLATFORM_URL)
    ? { call, kind, name: callee.object }
    : undefined;
}

/** Each `URL.parse` and `URL.canParse` that is passed on or tested for, and not called. */
export function uncalledMethodsIn(source: Source): Node[] {
  const members = [...nodesKeyed(source, 'parse'), ...nodesKeyed(source, 'canParse')];
  return members.filter((node) => !callOf(node) && comesFrom(source, node, METHOD));
}

const obstacleInFile = perFile((source): Obstacle | undefined => {
  const patch =
    [...replacementsIn(source)].find(([name]) => PLATFORM_PARSER.test(name))?.[1] ??
    nodesKeyed(source, 'prototype').find((node) => comesFrom(source, node, PROTOTYPE));
  if (patch) return { reason: 'patched', node: patch };
  const dynamic = allNodes(source).find(
    (node) =>
      node.type === 'WithStatement' || (isCall(node) && source.getText(node.callee) === 'eval'),
  );
  return dynamic && { reason: 'dynamic', node: dynamic };
});

export function obstacleToSite(source: Source, { call, kind }: Site): Obstacle | undefined {
  if (call.arguments.slice(1).some((base) => isModuleAddress(source, base)))
    return { reason: 'asset', node: call };
  const isOnlySpread = call.arguments.every((each) => each.type === 'SpreadElement');
  if (kind === 'new' ? call.arguments.length === 0 : isOnlySpread)
    return { reason: 'noArgument', node: call };
  const moved = lineageOf(call).find((node) => mayRunElsewhere(source, node));
  return moved ? { reason: 'serialized', node: moved } : obstacleInFile(source);
}

export function isModuleAddress(source: Source, base: Node): boolean {
  return nodesIn(source, base).some(
    (node) =>
      node.type === 'MemberExpression' &&
      node.object.type === 'MetaProperty' &&
      keyOf(node) === 'url',
  );
}
