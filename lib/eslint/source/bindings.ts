// What a name stands for, by scope analysis.

import { findVariable } from '@eslint-community/eslint-utils';
import {
  isFunction,
  keyOf,
  lastNameOf,
  literalTextOf,
  nodesKeyed,
  parentOf,
  targetOf,
  unwrapped,
  type FunctionNode,
  type Node,
  type Source,
  type Variable,
} from './tree.js';

/** The variable that an identifier names, if the file declares it. */
export function variableOf(source: Source, node: Node): Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  const scope = source.getScope(node);
  const reference = scope.references.find((each) => each.identifier === node);
  const variable = reference?.resolved ?? (findVariable(scope as never, node.name) as Variable);
  return variable?.defs.length ? variable : undefined;
}

export function readsOf(variable: Variable): Node[] {
  return variable.references.filter((each) => each.isRead()).map((each) => each.identifier);
}

export function writesOf(variable: Variable): Node[] {
  return variable.references.filter((each) => each.isWrite()).map((each) => each.identifier);
}

/** Looks through constants to the expression, or the function, that gives the node its value. */
export function definitionOf(source: Source, node: Node, seen: Set<Node> = new Set()): Node {
  const inner = unwrapped(node);
  const variable = variableOf(source, inner);
  const [definition, ...others] = variable?.defs ?? [];
  if (!variable || !definition || others.length > 0 || seen.has(inner)) return inner;
  const writes = writesOf(variable).length;
  if (definition.type === 'FunctionName' && writes === 0) return definition.node;
  const declarator = parentOf(definition.name);
  if (declarator.type !== 'VariableDeclarator' || !declarator.init || writes > 1) return inner;
  return definitionOf(source, declarator.init, seen.add(inner));
}

export function functionOf(source: Source, callee: Node): FunctionNode | undefined {
  const definition = definitionOf(source, callee);
  return isFunction(definition) ? definition : undefined;
}

/** `c`, for `a.c`, and for the `b` of `const { c: b } = a`. */
export function nameTakenAs(source: Source, node: Node): string | undefined {
  const parent = parentOf(variableOf(source, node)?.identifiers[0] ?? node);
  const isDestructured = parent.type === 'Property' && parent.parent.type === 'ObjectPattern';
  return isDestructured ? keyOf(parent) : lastNameOf(node);
}

/** The reads of the variable that a name declares, if it is one. */
export function readsOfName(source: Source, name: Node | null | undefined): Node[] {
  const variable = name && variableOf(source, name.type === 'AssignmentPattern' ? name.left : name);
  return variable ? readsOf(variable) : [];
}

/** Where a property of that name is read, by a member or a pattern, whoever owns it. */
export function readsOfKey(source: Source, name: string | undefined): Node[] {
  return nodesKeyed(source, name).flatMap((node) => {
    if (node.type === 'MemberExpression') return node;
    const isDestructured = node.type === 'Property' && node.parent.type === 'ObjectPattern';
    return isDestructured ? readsOfName(source, node.value) : [];
  });
}

/** The reads of the variable that a function or a class is declared as, or assigned to. */
export function readsOfCode(source: Source, code: Node): Node[] {
  // A class's name is two variables: one inside it, and one outside.
  const own = source.getDeclaredVariables(code).filter(({ defs }) => defs[0]?.type !== 'Parameter');
  return [...own.flatMap(readsOf), ...readsOfName(source, targetOf(code))];
}

export const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/;

/**
 * The full name of a global or of something imported, however the file spells it: `JSON.stringify`
 * for a global, and `url:.format` for the `format` of `node:url`.
 */
export function fullNameOf(
  source: Source,
  node: Node,
  seen: Set<Node> = new Set(),
): string | undefined {
  const inner = unwrapped(node);
  if (seen.has(inner)) return undefined;
  seen.add(inner);
  switch (inner.type) {
    case 'MemberExpression':
      return memberOrigin(fullNameOf(source, inner.object, seen), keyOf(inner));
    case 'TSQualifiedName':
      return memberOrigin(fullNameOf(source, inner.left, seen), inner.right.name);
    case 'TSExternalModuleReference':
      return moduleOf(inner.expression);
    case 'AwaitExpression':
      return inner.argument.type === 'ImportExpression'
        ? moduleOf(inner.argument.source)
        : undefined;
    case 'CallExpression':
      return inner.callee.type === 'Identifier' && inner.callee.name === 'require'
        ? moduleOf(inner.arguments[0])
        : undefined;
    case 'Identifier': {
      const variable = variableOf(source, inner);
      if (!variable) return inner.name;
      const [name, ...others] = variable.identifiers;
      const isConstant = others.length === 0 && writesOf(variable).every((each) => each === name);
      return name && isConstant ? originOfBinding(source, name, seen) : undefined;
    }
    default:
      return undefined;
  }
}

function originOfBinding(source: Source, binding: Node, seen: Set<Node>): string | undefined {
  const parent = parentOf(binding);
  switch (parent.type) {
    case 'ImportSpecifier': {
      const { imported } = parent;
      const name = imported.type === 'Identifier' ? imported.name : imported.value;
      const module = moduleOf(parent.parent.source);
      return name === 'default' ? module : memberOrigin(module, name);
    }
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return moduleOf(parent.parent.source);
    case 'TSImportEqualsDeclaration':
      return fullNameOf(source, parent.moduleReference, seen);
    case 'VariableDeclarator':
      return parent.init ? fullNameOf(source, parent.init, seen) : undefined;
    case 'Property':
      return memberOrigin(originOfBinding(source, parent.parent, seen), keyOf(parent));
    default:
      return undefined;
  }
}

function moduleOf(specifier: Node | null | undefined): string | undefined {
  const name = specifier ? literalTextOf(specifier) : undefined;
  return name && `${name.replace(/^node:/, '')}:`;
}

function memberOrigin(owner: string | undefined, name: string | undefined): string | undefined {
  return owner && name && (GLOBAL_OBJECT.test(owner) ? name : `${owner}.${name}`);
}

export function comesFrom(source: Source, node: Node, origins: RegExp): boolean {
  const origin = fullNameOf(source, node);
  return origin !== undefined && origins.test(origin);
}
