// Follows a value forwards, through the expressions and variables that keep its text.

import { isSerializer } from '../members.js';
import { comesFrom, functionOf, readsOfCode, readsOfName } from './bindings.js';
import {
  bodyOf,
  callOf,
  carrierOf,
  isCall,
  isFunction,
  keyOf,
  memberOf,
  parentOf,
  targetOf,
  type FunctionNode,
  type Node,
  type Source,
} from './tree.js';

const KEEPS_TEXT =
  /^(slice|substring|substr|concat|replace(All)?|to(Lower|Upper)Case|trim(Start|End)?|normalize|split|join|at|pop|shift|filter|pad(Start|End))$/;
const VISITS = /^(every|some|filter|find(Last)?(Index)?|forEach|map|flatMap)$/;
const MAPS = /^(map|flatMap)$/;
const WRITES_TEXT = /^(String|JSON\.stringify|(buffer:\.)?Buffer\.from|path:(\.posix)?\.join)$/;

/** The reads of a variable, or of a parameter, that is given the node's value. */
function readsThrough(source: Source, node: Node): Node[] {
  const parent = parentOf(node);
  let target = parent.type === 'AssignmentPattern' ? parent : targetOf(node);
  if (isCall(parent) && parent.callee !== node)
    target = functionOf(source, parent.callee)?.params[
      parent.arguments.findIndex((each) => each === node)
    ];
  return readsOfName(source, target);
}

/** The reads of the names that a loop, a pattern or a callback gives to the elements of a list. */
export function readsOfElements(source: Source, list: Node): Node[] {
  const parent = parentOf(list);
  const target = targetOf(list);
  const member = memberOf(list);
  const [callback] =
    (member && VISITS.test(keyOf(member) ?? '') && callOf(member)?.arguments) || [];
  let binding: Node | undefined;
  if (target?.type === 'ArrayPattern') binding = target;
  else if (callback) binding = functionOf(source, callback)?.params[0];
  else if (parent.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration')
    binding = parent.left.declarations[0].id;
  const names = binding?.type === 'ArrayPattern' ? binding.elements : [binding];
  return names.flatMap((name) => readsOfName(source, name));
}

/** The function that returns the node. */
function returnerOf(node: Node): FunctionNode | undefined {
  const body = bodyOf(node);
  const isReturned = Reflect.get(body, 'body') === node || node.parent?.type === 'ReturnStatement';
  return isReturned && isFunction(body) ? body : undefined;
}

/** The expressions that get the node's value, in one step. */
export function heirsOf(source: Source, node: Node): (Node | undefined)[] {
  const returner = returnerOf(node);
  return [
    carrierOf(node),
    node.parent?.type === 'AwaitExpression' ? node.parent : undefined,
    ...(returner ? readsOfCode(source, returner).map(callOf) : []),
    ...readsThrough(source, node),
  ];
}

export function reachedFrom(starts: Node[], next: (node: Node) => (Node | undefined)[]): Node[] {
  const reached = new Set(starts);
  for (const node of reached) for (const each of next(node)) if (each) reached.add(each);
  return [...reached];
}

function spreadOf({ parent }: Node): Node | undefined {
  return parent?.type === 'SpreadElement' && !isCall(parent.parent) ? parent.parent : undefined;
}

/** The expressions that have the node's value or its contents, itself included. */
export function aliasesOf(source: Source, node: Node): Node[] {
  return reachedFrom([node], (each) => [
    carrierOf(each),
    spreadOf(each),
    ...readsThrough(source, each),
  ]);
}

/** The expression that makes a string which holds the node's text, if there is one. */
function stringHolding(source: Source, node: Node): Node | undefined {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? undefined : parent;
    case 'BinaryExpression':
      return parent.operator === '+' ? parent : undefined;
    case 'Property':
      return parent.value === node ? stringHolding(source, parent.parent) : undefined;
    case 'ArrayExpression': {
      const member = memberOf(parent);
      return member && keyOf(member) === 'join' ? callOf(member) : stringHolding(source, parent);
    }
    case 'CallExpression': {
      const writesText =
        comesFrom(source, parent.callee, WRITES_TEXT) ||
        /^(encode|concat)$/.test(keyOf(parent.callee) ?? '') ||
        (/^replace(All)?$/.test(keyOf(parent.callee) ?? '') && parent.arguments[1] === node);
      return writesText && parent.callee !== node ? parent : undefined;
    }
    default:
      return undefined;
  }
}

function partOf(node: Node): Node | undefined {
  const member = memberOf(node);
  if (!member) return undefined;
  if (member.computed) return member;
  const name = keyOf(member) ?? '';
  return KEEPS_TEXT.test(name) || isSerializer(name) ? callOf(member) : undefined;
}

/** The expressions that hold the text of any of `strings`, themselves included. */
export function flowOf(source: Source, strings: Node[]): Node[] {
  return reachedFrom(strings, (node) => {
    const parent = parentOf(node);
    const isAppended = parent.type === 'AssignmentExpression' && parent.operator === '+=';
    const caller = returnerOf(node)?.parent;
    return [
      ...heirsOf(source, node),
      stringHolding(source, node),
      partOf(node),
      caller && isCall(caller) && MAPS.test(keyOf(caller.callee) ?? '') ? caller : undefined,
      ...(isAppended ? readsOfName(source, parent.left) : []),
      ...readsOfElements(source, node),
    ];
  });
}
