// The places that call the platform's `URL`, and what rules one out whatever its uses are.

import { comesFrom, variableOf } from '../source/bindings.js';
import {
  callOf,
  isCall,
  isFunction,
  isWritten,
  keyOf,
  lineageOf,
  nodesIn,
  parentOf,
  unwrapped,
  wrapped,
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

const METHOD = /^(canP|p)arse$/;
const PART_OF_URL = /^(url:\.)?URL($|\.(prototype|parse|canParse)\b)/;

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

/** Whether the node is `URL.parse` or `URL.canParse` as an argument, as in `filter(URL.canParse)`. */
export function isPassedMethod(source: Source, node: Node): boolean {
  if (node.type !== 'MemberExpression' || !METHOD.test(keyOf(node) ?? '')) return false;
  const call = parentOf(wrapped(node));
  const isArgument = isCall(call) && call.callee !== wrapped(node);
  return isArgument && comesFrom(source, node.object, PLATFORM_URL);
}

/** Reads the file once, and gives the test of a site. */
export function siteChecker(source: Source, nodes: Node[]): (site: Site) => Obstacle | undefined {
  const members = nodes.filter((node) => node.type === 'MemberExpression');
  const globalNames = nodes.filter(
    (node) => node.type === 'Identifier' && node.name === 'URL' && !variableOf(source, node),
  );
  const patch = [...members, ...globalNames].find(
    (node) => isWritten(node) && comesFrom(source, node, PART_OF_URL),
  );
  const uncalled = members.filter((node) => METHOD.test(keyOf(node) ?? '') && !callOf(node));
  const dynamic = nodes.filter(
    (node) =>
      node.type === 'WithStatement' ||
      (isCall(node) && node.callee.type === 'Identifier' && node.callee.name === 'eval'),
  );
  const verdicts = new Map<Node, boolean>();

  function isMoved(node: Node): boolean {
    if (!isFunction(node) && !/^Class(Declaration|Expression)$/.test(node.type)) return false;
    if (!verdicts.has(node)) verdicts.set(node, mayRunElsewhere(source, node));
    return verdicts.get(node) === true;
  }

  return ({ call, kind }) => {
    if (patch) return { reason: 'patched', node: patch };
    if (call.arguments.slice(1).some((base) => isModuleAddress(source, base)))
      return { reason: 'asset', node: call };
    const isOnlySpread = call.arguments.every((each) => each.type === 'SpreadElement');
    if (kind === 'new' ? call.arguments.length === 0 : isOnlySpread)
      return { reason: 'noArgument', node: call };

    const lineage = lineageOf(call);
    const test = uncalled.find(
      (node) =>
        keyOf(node) === kind &&
        comesFrom(source, node, PART_OF_URL) &&
        /^(If|Conditional|Logical)/.test(parentOf(node).type) &&
        lineage.includes(parentOf(node)),
    );
    if (test) return { reason: 'detected', node: test };
    const body = lineage.find(isFunction) ?? source.ast;
    const reach = dynamic.find((node) => lineageOf(node).includes(body) || lineage.includes(node));
    if (reach) return { reason: 'dynamic', node: reach };
    const moved = lineage.find(isMoved);
    return moved && { reason: 'serialized', node: moved };
  };
}

function isModuleAddress(source: Source, base: Node): boolean {
  return nodesIn(source, base).some(
    (node) =>
      node.type === 'MemberExpression' &&
      node.object.type === 'MetaProperty' &&
      keyOf(node) === 'url',
  );
}
