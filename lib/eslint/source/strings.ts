// The code that only makes a string of what it is given, and so cannot tell an `IRI` from a `URL`.

import { comesFrom, definitionOf, fullNameOf, GLOBAL_OBJECT, variableOf } from './bindings.js';
import { isComponent, isSerializer } from '../members.js';
import {
  allNodes,
  callOf,
  isCall,
  isDiscarded,
  isNullish,
  isWritten,
  lastNameOf,
  literalTextOf,
  perFile,
  keyOf,
  memberOf,
  outermostOf,
  parentOf,
  receiverOf,
  type Call,
  type Node,
  type Source,
} from './tree.js';

/** These make a string of each argument. */
export const PLATFORM_PARSER = /^(url:\.)?URL(\.(parse|canParse))?$/;

/** These make a string of their first, and parse it as the engine's `URL` does. */
export const PLATFORM_CLIENT = /^(fetch|Request|Response\.redirect|WebSocket|EventSource)$/;

/** These only make a string of their first. */
const TAKES_STRING = /^(String|(en|de)codeURI(Component)?|(Type|Range|URI)?Error)$/;

/** The full names of what the file assigns to or mocks, each with a place where it does. */
export const replacementsIn: (source: Source) => Map<string, Node> = perFile((source) => {
  const entries = allNodes(source).flatMap((node) =>
    namesReplacedBy(source, node).map((name) => [name ?? '', node] as const),
  );
  return new Map(entries);
});

function namesReplacedBy(source: Source, node: Node): (string | undefined)[] {
  if (!isCall(node))
    return isWritten(node) && !variableOf(source, node) ? [fullNameOf(source, node)] : [];
  const isOnGlobals =
    lastNameOf(node.callee) === 'stubGlobal' ||
    node.arguments.some((each) => comesFrom(source, each, GLOBAL_OBJECT));
  return (isOnGlobals ? node.arguments : [])
    .map((each) => definitionOf(source, each))
    .flatMap((each) =>
      each.type === 'ObjectExpression' ? each.properties.map(keyOf) : literalTextOf(each),
    );
}

export function isMadeString(source: Source, value: Node): boolean {
  const node = outermostOf(value);
  const parent = parentOf(node);
  switch (parent.type) {
    case 'TemplateLiteral':
      return parent.parent.type !== 'TaggedTemplateExpression';
    case 'BinaryExpression':
      return /^(\+|[<>]=?)$/.test(parent.operator);
    case 'AssignmentExpression':
      if (parent.right !== node) return false;
      return parent.operator === '+=' || (isDiscarded(parent) && isPartOfURL(source, parent.left));
    case 'MemberExpression':
      return parent.property === node || (isSerializer(keyOf(parent) ?? '') && !!callOf(parent));
    case 'CallExpression':
    case 'NewExpression':
      return takesString(source, parent, node);
    case 'Property':
      return parent.value !== node || isWrittenOut(source, parent.parent);
    case 'ArrayExpression':
      return isWrittenOut(source, parent);
    default:
      return false;
  }
}

function takesString(source: Source, call: Call, argument: Node): boolean {
  const receiver = receiverOf(call);
  if (receiver && keyOf(receiver) === 'searchParams') return isPartOfURL(source, receiver);
  const name = fullNameOf(source, call.callee);
  if (!name || replacementsIn(source).has(name)) return false;
  if (PLATFORM_PARSER.test(name)) return true;
  const takesFirst = TAKES_STRING.test(name) || PLATFORM_CLIENT.test(name);
  return call.arguments[0] === argument && (takesFirst || isPlainJSON(source, call));
}

export function isPartOfURL(source: Source, node: Node): boolean {
  const name = keyOf(node) ?? '';
  if (node.type !== 'MemberExpression' || !(isComponent(name) || name === 'searchParams'))
    return false;
  const owner = definitionOf(source, node.object);
  return isCall(owner) && comesFrom(source, owner.callee, PLATFORM_PARSER);
}

/** A replacer is handed the object itself. */
function isPlainJSON(source: Source, call: Call): boolean {
  const [, replacer] = call.arguments;
  return fullNameOf(source, call.callee) === 'JSON.stringify' && (!replacer || isNullish(replacer));
}

/** Whether an object or an array goes from where it is written straight into a string. */
function isWrittenOut(source: Source, literal: Node): boolean {
  const node = outermostOf(literal);
  const parent = parentOf(node);
  const properties = literal.type === 'ObjectExpression' ? literal.properties : [];
  const runsCode = (property: Node): boolean =>
    isSerializer(keyOf(property) ?? '') || Reflect.get(property, 'kind') === 'get';
  if (properties.some(runsCode)) return false;
  if (parent.type === 'Property' && parent.value === node)
    return isWrittenOut(source, parent.parent);
  if (parent.type === 'ArrayExpression') return isWrittenOut(source, parent);
  const member = memberOf(node);
  if (member)
    return literal.type === 'ArrayExpression' && keyOf(member) === 'join' && !!callOf(member);
  return (
    isCall(parent) &&
    (isPlainJSON(source, parent) || comesFrom(source, parent.callee, /^(url:\.)?URLSearchParams$/))
  );
}
