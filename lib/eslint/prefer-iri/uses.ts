// What the code round an expression does with the `URL` that the expression gives.

import { isComponent, isSerializer } from '../members.js';
import { comesFrom, definitionOf, originOf } from '../source/bindings.js';
import {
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
  wrapped,
  type Call,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { typesOf } from '../source/types.js';

export type Use =
  /** It is tested for truth, dropped, or parsed anew, where the class makes no difference. */
  | { kind: 'indifferent' }
  | { kind: 'identity' }
  | { kind: 'looseEquality' }
  | { kind: 'member'; member: TSESTree.MemberExpression; name: string }
  | { kind: 'pattern'; pattern: TSESTree.ObjectPattern }
  | { kind: 'variable'; target: Node }
  /** It is made into a string, at the latest when `reader` has been evaluated. */
  | { kind: 'string'; reader: Node }
  /** `reader` needs a `URL`, and neither changes it, keeps it nor compares it. */
  | { kind: 'lent'; reader: Node }
  | { kind: 'escape' };

const PARSES = /^((url:\.)?URL|iri-url:\.IRI)(\.(parse|canParse))?$/;
const MAKES_STRING = /^(String|(en|de)codeURI(Component)?)$/;
const BORROWS = new RegExp(
  `^(${[
    /fetch|Request|WebSocket|EventSource|Worker|Response\.redirect|console\.\w+/,
    /Object\.(keys|values|entries)/,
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
  if (name !== undefined && name !== 'searchParams') return { kind: 'member', member, name };
  if (name !== undefined) {
    // A log shows the name of the class, and that of an IRI's `searchParams` is another.
    const use = useOf(source, member);
    const isLogged =
      use.kind === 'lent' &&
      isCall(use.reader) &&
      comesFrom(source, use.reader.callee, /^(console|util:)\./);
    return isLogged ? use : { kind: 'member', member, name };
  }
  if (isWritten(member) || callOf(member)) return { kind: 'escape' };
  if (namesComponent(source, member.property)) return { kind: 'lent', reader: member };
  // The key may be `searchParams`, through which the address can be changed.
  const use = useOf(source, member);
  return use.kind === 'string' || use.kind === 'lent'
    ? { kind: 'lent', reader: use.reader }
    : { kind: 'escape' };
}

function namesComponent(source: Source, key: Node): boolean {
  const text = literalTextOf(definitionOf(source, key));
  if (text !== undefined) return isComponent(text);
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
        : { kind: 'looseEquality' };
    default:
      return { kind: 'lent', reader: binary };
  }
}

function useByCall(source: Source, call: Call, argument: Node): Use {
  const origin = originOf(source, call.callee) ?? '';
  if (PARSES.test(origin)) return { kind: 'indifferent' };
  if (MAKES_STRING.test(origin) || (isPlainJSON(source, call) && call.arguments[0] === argument))
    return { kind: 'string', reader: call };
  if (origin === 'Boolean') return { kind: 'indifferent' };
  const receiver = receiverOf(call);
  const isParamsMethod = receiver && keyOf(receiver) === 'searchParams';
  return BORROWS.test(origin) || (isParamsMethod && isOwnPart(source, receiver))
    ? { kind: 'lent', reader: call }
    : { kind: 'escape' };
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
  return comesFrom(source, parent.callee, /^console\./)
    ? { kind: 'lent', reader: parent }
    : { kind: 'escape' };
}
