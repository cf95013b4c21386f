// Whether an expression is sure to give the object, and not null or the like. Where it is not
// sure, the fix is written to pass such a value on as it is.

import { variableOf, writesOf } from '../source/bindings.js';
import {
  isNullish,
  lineageOf,
  parentOf,
  unwrapped,
  type Node,
  type Source,
  type Variable,
} from '../source/tree.js';
import { writtenValueOf } from './holders.js';

export function isPresent(source: Source, value: Node, seen: Set<Variable> = new Set()): boolean {
  const node = unwrapped(value);
  const present = (inner: Node): boolean => isPresent(source, inner, seen);
  switch (node.type) {
    case 'NewExpression':
      return true;
    case 'ConditionalExpression':
      return present(node.consequent) && present(node.alternate);
    case 'LogicalExpression':
      return node.operator === '||' && present(node.right);
    case 'AssignmentExpression':
      return (node.operator === '=' || node.operator === '||=') && present(node.right);
    default: {
      const variable = variableOf(source, node);
      if (!variable || seen.has(variable)) return false;
      return isPresentAt(source, variable, node, new Set(seen).add(variable));
    }
  }
}

function isPresentAt(source: Source, variable: Variable, read: Node, seen: Set<Variable>): boolean {
  const writes = writesOf(variable);
  const isNeverEmptied = writes.every((write) => {
    const value = writtenValueOf(write);
    return value && isPresent(source, value, seen);
  });
  const isInitialized = variable.defs.every(
    ({ node }) => node.type === 'VariableDeclarator' && node.init && node.parent.kind !== 'var',
  );
  if (isNeverEmptied && isInitialized) return true;
  if (!isNeverEmptied && !(isInitialized && writes.length === 1)) return false;

  /** Whether the variable is set wherever `test` has come out as `outcome`. */
  function proves(test: Node, outcome: boolean): boolean {
    if (test.type === 'UnaryExpression' && test.operator === '!')
      return proves(test.argument, !outcome);
    if (test.type === 'LogicalExpression' && test.operator === (outcome ? '&&' : '||'))
      return proves(test.left, outcome) || proves(test.right, outcome);
    return outcome && variableOf(source, test) === variable;
  }

  /** Whether the variable is set once the statement has run to its end. */
  function settles(statement: Node): boolean {
    if (statement.type === 'IfStatement')
      return exits(statement.consequent) && proves(statement.test, false);
    if (statement.type === 'TryStatement')
      return (
        statement.block.body.slice(0, 1).some(settles) &&
        (!statement.handler || exits(statement.handler.body))
      );
    const statements = writes.map((write) => parentOf(parentOf(write)));
    const isSimple = /^(ExpressionStatement|VariableDeclaration)$/.test(statement.type);
    const isConditional = (write: Node): boolean =>
      Reflect.get(parentOf(write), 'operator') === '&&=';
    return (
      isNeverEmptied && isSimple && statements.includes(statement) && !writes.some(isConditional)
    );
  }

  for (const node of lineageOf(read)) {
    // It is hoisted, so it can run before the code above it.
    if (node.type === 'FunctionDeclaration') return false;
    const parent = parentOf(node);
    const isBranch = parent.type === 'IfStatement' || parent.type === 'ConditionalExpression';
    if (isBranch && parent.test !== node && proves(parent.test, parent.consequent === node))
      return true;
    const isGuarded = parent.type === 'LogicalExpression' && parent.operator === '&&';
    if (isGuarded && parent.right === node && proves(parent.left, true)) return true;
    const siblings =
      parent.type === 'BlockStatement' || parent.type === 'Program' ? parent.body : [];
    if (siblings.some((each) => each.range[1] <= node.range[0] && settles(each))) return true;
  }
  return false;
}

function exits(statement: Node): boolean {
  if (statement.type === 'BlockStatement') return statement.body.slice(-1).some(exits);
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement.type);
}

/** Whether the expression can give a falsy value that has members, as `text && new URL(text)` can. */
export function mayBePrimitive(
  source: Source,
  value: Node,
  seen: Set<Variable> = new Set(),
): boolean {
  const node = unwrapped(value);
  const may = (inner: Node | undefined): boolean =>
    inner !== undefined && !isNullish(inner) && mayBePrimitive(source, inner, seen);
  switch (node.type) {
    case 'LogicalExpression':
      return (
        node.operator === '&&' || may(node.right) || (node.operator === '??' && may(node.left))
      );
    case 'ConditionalExpression':
      return may(node.consequent) || may(node.alternate);
    case 'SequenceExpression':
      return may(node.expressions.at(-1));
    case 'AssignmentExpression':
      return may(node.left);
    default: {
      const variable = variableOf(source, node);
      if (!variable || seen.has(variable)) return false;
      seen.add(variable);
      return writesOf(variable).map(writtenValueOf).some(may);
    }
  }
}
