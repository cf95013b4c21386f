// What the code round an expression does with the `URL` that the expression gives.

import { isComponent, isSerializer } from '../members.js';
import { comesFrom, definitionOf, originOf, variableOf } from '../source/bindings.js';
import {
  branchesOf,
  callOf,
  isCall,
  isDiscarded,
  isNullish,
  isWritten,
  keyOf,
  literalTextOf,
  memberOf,
  outermostOf,
  parentOf,
  receiverOf,
  targetOf,
  unwrapped,
  wrapped,
  type Call,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { typesOf } from '../source/types.js';

export type Use =
  /** It is tested for truth, dropped, or parsed anew by `reader`: the class makes no difference. */
  | { kind: 'indifferent'; reader?: Node }
  | { kind: 'identity' }
  | { kind: 'looseEquality'; comparison: Node; other: Node }
  /** `Object.assign` sets some of its components. */
  | { kind: 'assigned' }
  /** The expression is a constant that holds its `searchParams`. */
  | { kind: 'params'; list: Node }
  | { kind: 'member'; member: TSESTree.MemberExpression; name: string }
  | { kind: 'pattern'; pattern: TSESTree.ObjectPattern }
  | { kind: 'variable'; target: Node }
  /** It is made into a string, at the latest when `reader` has been evaluated. */
  | { kind: 'string'; reader: Node }
  /** `reader` needs a `URL`, and neither changes it, keeps it nor compares it. */
  | { kind: 'lent'; reader: Node }
  | { kind: 'escape' };

const PARSES = /^((url:\.)?URL|iri-url:\.IRI)(\.(parse|canParse))?$/;
const PARSES_AS_IRI = /^iri-url:\.IRI(\.(parse|canParse|fromURI))?$/;
const MAKES_STRING = /^(String|(en|de)codeURI(Component)?)$/;
const BORROWS = new RegExp(
  `^(${[
    /fetch|Request|WebSocket|EventSource|Worker|Response\.redirect|console\.\w+/,
    /Object\.(keys|values|entries)|(url:\.)?URLSearchParams|(Type|Range|URI)?Error/,
    /url:\.(fileURLToPath|format|urlToHttpOptions)|util:\.(format|inspect)/,
    /https?:\.(get|request)|http2:\.connect|worker_threads:\.Worker|module:\.createRequire/,
    /fs(\/promises)?:(\.promises)?\.(access|exists|l?stat|mkdir|open|rm|unlink)(Sync)?/,
    /fs(\/promises)?:(\.promises)?\.((read|write|append)File|readdir)(Sync)?/,
  ]
    .map((pattern) => pattern.source)
    .join('|')})$`,
);

export function useOf(source: Source, value: Node): Use {
  const node = outermostOf(value);
  const parent = parentOf(node);
  if (isDiscarded(node)) return { kind: 'indifferent' };
  const target = targetOf(node);
  if (target?.type === 'Identifier') return { kind: 'variable', target };
  if (target?.type === 'ObjectPattern')
    return parent.type === 'VariableDeclarator' || isDiscarded(parent)
      ? useByPattern(target)
      : { kind: 'escape' };

  switch (parent.type) {
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'UnaryExpression':
      return { kind: 'indifferent' };
    case 'MemberExpression':
      return parent.object === node
        ? useByMember(source, parent)
        : { kind: 'lent', reader: parent };
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression'
        ? { kind: 'escape' }
        : { kind: 'string', reader: node };
    case 'BinaryExpression':
      return useByOperator(parent, parent.left === node ? parent.right : parent.left);
    case 'AssignmentExpression':
      return parent.operator === '+=' || (target && isOwnPart(source, target))
        ? useByAssignment(parent)
        : { kind: 'escape' };
    case 'CallExpression':
    case 'NewExpression':
      return useByCall(source, parent, node);
    case 'ImportExpression':
    case 'ForInStatement':
      return { kind: 'lent', reader: node };
    case 'SpreadElement':
      return { kind: 'lent', reader: parent };
    case 'Property':
      return parent.value === node
        ? useInLiteral(source, parent.parent)
        : { kind: 'lent', reader: node };
    case 'ArrayExpression':
      return useInLiteral(source, parent);
    default:
      return { kind: 'escape' };
  }
}

function useByAssignment(assignment: TSESTree.AssignmentExpression): Use {
  if (assignment.operator === '+=') return { kind: 'string', reader: assignment };
  return isDiscarded(assignment) ? { kind: 'lent', reader: assignment } : { kind: 'escape' };
}

export function useByPattern(pattern: TSESTree.ObjectPattern): Use {
  const names = pattern.properties.filter((each) => each.type === 'Property').map(keyOf);
  const areStrings = names.every((name) => name && isComponent(name));
  const areKnown = names.every((name) => name && (isComponent(name) || name === 'searchParams'));
  // A rest element would copy the own properties of an IRI.
  if (names.length < pattern.properties.length || pattern.typeAnnotation)
    return areStrings ? { kind: 'lent', reader: pattern } : { kind: 'escape' };
  return areKnown ? { kind: 'pattern', pattern } : { kind: 'escape' };
}

function useByMember(source: Source, member: TSESTree.MemberExpression): Use {
  const name = keyOf(member);
  if (name !== undefined) return { kind: 'member', member, name };
  if (isWritten(member) || callOf(member)) return { kind: 'escape' };
  if (namesComponent(source, member.property)) return { kind: 'lent', reader: member };
  // The key may be `searchParams`, through which the address can be changed.
  const use = useOf(source, member);
  return use.kind === 'string' || use.kind === 'lent'
    ? { kind: 'lent', reader: use.reader }
    : { kind: 'escape' };
}

/** The expressions that a key is one of. For the constant of a loop, they are those of its list. */
function choicesOf(source: Source, key: Node): (Node | null)[] {
  const [definition] = variableOf(source, key)?.defs ?? [];
  const declarator = definition && parentOf(definition.name);
  const isConstant =
    declarator?.type === 'VariableDeclarator' && declarator.parent.kind === 'const';
  const loop = isConstant && !declarator.init ? declarator.parent.parent : undefined;
  // A list that has a name could be added to, so it must be written out in the loop.
  const list = loop?.type === 'ForOfStatement' ? unwrapped(loop.right) : undefined;
  return list?.type === 'ArrayExpression' ? list.elements : branchesOf(definitionOf(source, key));
}

function namesComponent(source: Source, key: Node): boolean {
  const isName = (choice: Node | null): boolean =>
    choice !== null && isComponent(literalTextOf(choice) ?? '');
  if (choicesOf(source, key).every(isName)) return true;
  const types = typesOf(source, key);
  return (
    types.length > 0 && types.every((type) => type.isStringLiteral() && isComponent(type.value))
  );
}

function useByOperator(binary: TSESTree.BinaryExpression, other: Node): Use {
  switch (binary.operator) {
    case '+':
      return { kind: 'string', reader: binary };
    case '===':
    case '!==':
      return { kind: isNullish(other) ? 'indifferent' : 'identity' };
    case '==':
    case '!=':
      if (isNullish(other)) return { kind: 'indifferent' };
      return other.type === 'Literal' || other.type === 'TemplateLiteral'
        ? { kind: 'lent', reader: binary }
        : { kind: 'looseEquality', comparison: binary, other };
    default:
      return { kind: 'lent', reader: binary };
  }
}

function useByCall(source: Source, call: Call, argument: Node): Use {
  const origin = originOf(source, call.callee) ?? '';
  // An `IRI` that the program already makes would take on the readable form, and show it.
  if (PARSES_AS_IRI.test(origin)) return { kind: 'string', reader: call };
  if (PARSES.test(origin)) return { kind: 'indifferent', reader: call };
  if (origin === 'Object.assign' && setsComponents(call, argument)) return { kind: 'assigned' };
  if (MAKES_STRING.test(origin) || (isPlainJSON(source, call) && call.arguments[0] === argument))
    return { kind: 'string', reader: call };
  if (origin === 'Boolean') return { kind: 'indifferent' };
  const receiver = receiverOf(call);
  const isParamsMethod = receiver && keyOf(receiver) === 'searchParams';
  return BORROWS.test(origin) || (isParamsMethod && isOwnPart(source, receiver))
    ? { kind: 'lent', reader: call }
    : { kind: 'escape' };
}

/** `protocol` is not counted, as it bears on whether a copy is true. */
function setsComponents(call: Call, argument: Node): boolean {
  const [target, ...sources] = call.arguments;
  const isSetter = (name = ''): boolean => isComponent(name) && name !== 'protocol';
  return (
    target === argument &&
    isDiscarded(call) &&
    sources.every(
      (each) => each.type === 'ObjectExpression' && each.properties.map(keyOf).every(isSetter),
    )
  );
}

/** Whether the node is a member of what is known to be a `URL` or an `IRI`. */
function isOwnPart(source: Source, node: Node): boolean {
  const name = keyOf(node);
  if (node.type !== 'MemberExpression' || !name) return false;
  const owner = definitionOf(source, node.object);
  const isKnown = isComponent(name) || name === 'searchParams';
  return isKnown && isCall(owner) && comesFrom(source, owner.callee, PARSES);
}

/** A replacer is handed the object itself. */
function isPlainJSON(source: Source, call: Call): boolean {
  const [, replacer] = call.arguments;
  return originOf(source, call.callee) === 'JSON.stringify' && (!replacer || isNullish(replacer));
}

/** The use of what is put in an object or an array that is written out. */
function useInLiteral(source: Source, literal: Node): Use {
  const node = outermostOf(literal);
  const parent = parentOf(node);
  if (parent.type === 'Property' && parent.value === node)
    return useInLiteral(source, parent.parent);
  if (parent.type === 'ArrayExpression') return useInLiteral(source, parent);
  const hasMethods =
    literal.type === 'ObjectExpression' &&
    literal.properties.some((each) => isSerializer(keyOf(each) ?? ''));
  if (hasMethods) return { kind: 'escape' };

  const member = memberOf(node);
  const join = member && keyOf(member) === 'join' && callOf(member);
  if (join && literal.type === 'ArrayExpression') return { kind: 'lent', reader: wrapped(join) };
  if (!isCall(parent)) return { kind: 'escape' };
  if (isPlainJSON(source, parent)) return { kind: 'string', reader: parent };
  return comesFrom(source, parent.callee, /^console\.|^(url:\.)?URLSearchParams$/)
    ? { kind: 'lent', reader: parent }
    : { kind: 'escape' };
}
