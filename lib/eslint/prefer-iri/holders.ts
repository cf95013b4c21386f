// A holder is a variable that never holds an object but one that a site of this file has made.

import { variableOf, writesOf } from '../source/bindings.js';
import {
  branchesOf,
  isNullish,
  parentOf,
  pathOf,
  type Node,
  type Source,
  type Variable,
} from '../source/tree.js';
import { mentionsOn } from './annotations.js';
import { siteOf } from './sites.js';

/** The expression that a write gives to its variable, unless that is out of sight. */
export function writtenValueOf(write: Node): Node | undefined {
  const parent = parentOf(write);
  if (parent.type === 'VariableDeclarator') return parent.init ?? undefined;
  const isPlain =
    parent.type === 'AssignmentExpression' && ['=', '||=', '&&=', '??='].includes(parent.operator);
  return isPlain ? parent.right : undefined;
}

/** The variable whose value an expression has: `a`, for both `a` and `a = b`. */
function variableBehind(source: Source, node: Node): Variable | undefined {
  if (node.type !== 'AssignmentExpression') return variableOf(source, node);
  return writtenValueOf(node.left) && variableOf(source, node.left);
}

export class Holders {
  readonly #source: Source;
  readonly #variables: Set<Variable>;

  constructor(source: Source) {
    this.#source = source;
    const variables = source.scopeManager?.scopes.flatMap((scope) => scope.variables) ?? [];
    this.#variables = new Set(variables.filter((variable) => this.#isPlain(variable)));
    // Variables feed each other, so each one that is struck out can strike out more.
    for (let size = Infinity; this.#variables.size < size;) {
      size = this.#variables.size;
      for (const variable of this.#variables) {
        const values = writesOf(variable).map(writtenValueOf);
        if (!values.every((value) => value && this.isOurs(value))) this.#variables.delete(variable);
      }
    }
  }

  behind(node: Node): Variable | undefined {
    const variable = variableBehind(this.#source, node);
    return variable && this.#variables.has(variable) ? variable : undefined;
  }

  /** Whether each object that the expression can give comes from a site, with a type to match. */
  isOurs(node: Node): boolean {
    return branchesOf(node).every((branch) => {
      if (isNullish(branch)) return true;
      const kind = siteOf(this.#source, branch)?.kind;
      if (kind !== 'new' && kind !== 'parse' && !this.behind(branch)) return false;
      return pathOf(branch).every((step) => mentionsOn(this.#source, step));
    });
  }

  #isPlain(variable: Variable): boolean {
    const isDeclaredPlainly = variable.defs.every(
      ({ name, node }) =>
        node.type === 'VariableDeclarator' &&
        node.id === name &&
        !node.parent.declare &&
        mentionsOn(this.#source, name),
    );
    const isInType = variable.references.some(({ identifier }) =>
      /^TS(TypeQuery|QualifiedName)$/.test(parentOf(identifier).type),
    );
    return isDeclaredPlainly && !isInType && variable.defs.length > 0;
  }
}
