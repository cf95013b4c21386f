// Follows a value forwards, through the expressions and variables that keep its text.

import { isSerializer } from '../members.js';
import { comesFrom, functionOf, readsOf, variableOf } from '../source/bindings.js';
import {
  bodyOf,
  callOf,
  carrierOf,
  isCall,
  isFunction,
  keyOf,
  lastNameOf,
  memberOf,
  parentOf,
  targetOf,
  type Node,
  type Source,
} from '../source/tree.js';

const KEEPS_TEXT =
  /^(slice|substring|substr|concat|replace(All)?|to(Lower|Upper)Case|trim(Start|End)?|normalize|split|join|at|pop|shift|filter|pad(Start|End))$/;
const VISITS = /^(every|some|filter|find(Last)?(Index)?|forEach|map|flatMap)$/;
const WRITES_TEXT = /^(String|JSON\.stringify|(buffer:\.)?Buffer\.from|path:(\.posix)?\.join)$/;

/** The reads of a variable, or of a parameter, that is given the node's value. */
function readsThrough(source: Source, node: Node): Node[] {
  const parent = parentOf(node);
  const isAppended =
    parent.type === 'AssignmentExpression' && parent.operator === '+=' && parent.right === node;
  let target = isAppended ? parent.left : targetOf(node);
  if (isCall(parent) && parent.callee !== node)
    target = functionOf(source, parent.callee)?.params[
      parent.arguments.findIndex((each) => each === node)
    ];
  const variable = target && variableOf(source, target);
  return variable ? readsOf(variable) : [];
}

/** The reads of the names that a loop, a pattern or a callback gives to the elements of a list. */
function readsOfElements(source: Source, list: Node): Node[] {
  const parent = parentOf(list);
  const target = targetOf(list);
  const member = memberOf(list);
  const [callback] =
    (member && VISITS.test(keyOf(member) ?? '') && callOf(member)?.arguments) || [];
  let names: (Node | null | undefined)[] = [];
  if (target?.type === 'ArrayPattern') names = target.elements;
  else if (callback) names = [functionOf(source, callback)?.params[0]];
  else if (parent.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration')
    names = [parent.left.declarations[0].id];
  return names.flatMap((name) => {
    const variable = name && variableOf(source, name);
    return variable ? readsOf(variable) : [];
  });
}

/** The calls, in this file, of the function that returns the node. */
function callsGiving(source: Source, node: Node): (Node | undefined)[] {
  const body = bodyOf(node);
  if (!isFunction(body) || (body.body !== node && parentOf(node).type !== 'ReturnStatement'))
    return [];
  const { parent } = body;
  if (parent.type === 'CallExpression' && /^(flatM|m)ap$/.test(keyOf(parent.callee) ?? ''))
    return [parent];
  const name = body.type === 'FunctionDeclaration' ? body.id : targetOf(body);
  const variable = name && variableOf(source, name);
  return variable ? readsOf(variable).map(callOf) : [];
}

function closure(starts: Node[], next: (node: Node) => (Node | undefined)[]): Node[] {
  const reached = new Set(starts);
  for (const node of reached) for (const each of next(node)) if (each) reached.add(each);
  return [...reached];
}

function spreadOf({ parent }: Node): Node | undefined {
  return parent?.type === 'SpreadElement' && !isCall(parent.parent) ? parent.parent : undefined;
}

/** The expressions that have the node's value or its contents, itself included. */
export function aliasesOf(source: Source, node: Node): Node[] {
  return closure([node], (each) => [
    carrierOf(each),
    spreadOf(each),
    ...readsThrough(source, each),
  ]);
}

/** The expression that makes a string which holds the node's text, if there is one. */
export function stringOf(source: Source, node: Node): Node | undefined {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? undefined : parent;
    case 'BinaryExpression':
      return parent.operator === '+' ? parent : undefined;
    case 'AssignmentExpression':
      return parent.operator === '+=' && parent.right === node ? node : undefined;
    case 'Property':
      return parent.value === node ? stringOf(source, parent.parent) : undefined;
    case 'ArrayExpression': {
      const member = memberOf(parent);
      return member && keyOf(member) === 'join' ? callOf(member) : stringOf(source, parent);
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
  const name = lastNameOf(member);
  if (name === undefined) return member;
  return KEEPS_TEXT.test(name) || isSerializer(name) ? callOf(member) : undefined;
}

/** The expressions that hold the text of any of `strings`, themselves included. */
export function flowOf(source: Source, strings: Node[]): Node[] {
  return closure(strings, (node) => [
    carrierOf(node),
    stringOf(source, node),
    partOf(node),
    node.parent?.type === 'AwaitExpression' ? node.parent : undefined,
    ...callsGiving(source, node),
    ...readsOfElements(source, node),
    ...readsThrough(source, node),
  ]);
}
