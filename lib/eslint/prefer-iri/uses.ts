// What the code round an expression does with the `URL` that the expression gives.

import { isComponent } from '../members.js';
import { fullNameOf } from '../source/bindings.js';
import { isMadeString } from '../source/strings.js';
import {
  isDiscarded,
  isNullish,
  keyOf,
  outermostOf,
  parentOf,
  targetOf,
  type Node,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import type { Reason } from './reasons.js';

export type Use =
  /** It is tested for truth, or dropped. */
  | { kind: 'tested' }
  /** It is made a string, or compared: the class makes no difference. */
  | { kind: 'alike' }
  | { kind: 'member'; member: TSESTree.MemberExpression; name: string }
  | { kind: 'pattern'; pattern: TSESTree.ObjectPattern }
  | { kind: 'variable'; target: Node }
  /** It goes out of sight, or the class would show. */
  | { kind: 'left'; reason: Reason };

const leftFor = (reason: Reason): Use => ({ kind: 'left', reason });
const isSameOnBoth = (name = ''): boolean => isComponent(name) || name === 'searchParams';

export function useOf(source: Source, value: Node): Use {
  const node = outermostOf(value);
  const parent = parentOf(node);
  if (isDiscarded(node)) return { kind: 'tested' };
  if (isMadeString(source, node)) return { kind: 'alike' };
  const target = targetOf(node);
  if (target?.type === 'Identifier') return { kind: 'variable', target };
  if (
    target?.type === 'ObjectPattern' &&
    (parent.type === 'VariableDeclarator' || isDiscarded(parent))
  )
    return useByPattern(target);

  switch (parent.type) {
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'UnaryExpression':
      return { kind: 'tested' };
    case 'MemberExpression': {
      const name = keyOf(parent) ?? '';
      return isSameOnBoth(name) ? { kind: 'member', member: parent, name } : leftFor('member');
    }
    case 'BinaryExpression':
      if (!/^[!=]==?$/.test(parent.operator)) return leftFor('inspected');
      return { kind: isNullish(parent.left) || isNullish(parent.right) ? 'tested' : 'alike' };
    case 'CallExpression':
    case 'NewExpression':
      return fullNameOf(source, parent.callee) === 'Boolean'
        ? { kind: 'tested' }
        : leftFor('passed');
    case 'ForInStatement':
    case 'SpreadElement':
      return leftFor('inspected');
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
      return leftFor('exported');
    case 'ReturnStatement':
    case 'YieldExpression':
    case 'ArrowFunctionExpression':
      return leftFor('returned');
    case 'Property':
    case 'PropertyDefinition':
    case 'ArrayExpression':
    case 'AssignmentExpression':
      return leftFor('stored');
    case 'AssignmentPattern':
      return leftFor('mixed');
    default:
      return leftFor('passed');
  }
}

function useByPattern(pattern: TSESTree.ObjectPattern): Use {
  if (pattern.typeAnnotation) return leftFor('mixed');
  // A rest element, which has no key, would copy the own properties of an IRI.
  return pattern.properties.map(keyOf).every(isSameOnBoth)
    ? { kind: 'pattern', pattern }
    : leftFor('member');
}
