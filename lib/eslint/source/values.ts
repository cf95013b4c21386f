// What an expression can be an instance of: by its type, its annotation, or where it was made.

import type { Type } from 'typescript';
import {
  comesFrom,
  definitionOf,
  functionOf,
  fullNameOf,
  readsOfName,
  variableOf,
  writesOf,
} from './bindings.js';
import {
  bodyOf,
  branchesOf,
  callOf,
  isCall,
  isCast,
  isFunction,
  keyOf,
  lastNameOf,
  lineageOf,
  nodesIn,
  parentOf,
  targetOf,
  type FunctionNode,
  type Node,
  type Source,
  type TSESTree,
} from './tree.js';
import { typesOf } from './types.js';
import { listsOf, ownersOf, wholeListsOf } from './containers.js';

export interface Class {
  /** The full names, as `fullNameOf` gives them, of the class and the functions that give one. */
  makers: RegExp;
  /** Its name as a type, and a member that tells it from others of that name. */
  type: RegExp;
  member: string;
  /** What holds one as a property, and under which name. */
  owner?: { kind: Class; name: string };
  /** The makers of a list of them. */
  list?: Class;
}

const LINKS: Class = {
  makers: /^iri-url\/links:\.findLinks$/,
  // The type of a list does not name its items, and they have a type of their own.
  type: /(?!)/,
  member: 'length',
};
const RESULT: Class = {
  makers: /^iri-url\/(text:\.(fromInput|FromInputResult)|links:\.Link)$/,
  type: /^(FromInputResult|Link)$/,
  member: 'iri',
  list: LINKS,
};

export const IRI: Class = {
  makers:
    /^iri-url(:\.IRI(\.(parse|fromURI))?|\/http:\.from(Request|Header)|\/node:\.fromFilePath)$/,
  type: /^IRI$/,
  member: 'uriHref',
  owner: { kind: RESULT, name: 'iri' },
};
export const URL: Class = { makers: /^(url:\.)?URL(\.parse)?$/, type: /^URL$/, member: 'href' };
export const HEADERS: Class = { makers: /(^|\.)Headers$/, type: /^Headers$/, member: 'has' };
export const PARAMS: Class = {
  makers: /(^|\.)(URLSearchParams|FormData)$/,
  type: /^(URLSearchParams|FormData)$/,
  member: 'has',
};
export const COLLECTION: Class = {
  makers: /^(Readonly)?(Map|Set)$/,
  type: /^(Readonly)?(Map|Set)$/,
  member: 'has',
};
export const DIGEST: Class = {
  makers: /(^|\.)create(Hash|Hmac|Sign|Verify)$/,
  type: /^(Hash|Hmac|Sign|Verify)$/,
  member: 'update',
};

export function isTypeOf(kind: Class, type: Type): boolean {
  if (kind.type.test(type.getSymbol()?.name ?? '') && type.getProperty(kind.member)) return true;
  const bases = type.isIntersection() ? type.types : type.getBaseTypes();
  return bases?.some((base) => isTypeOf(kind, base)) ?? false;
}

export class Values {
  readonly #source: Source;
  readonly #nodes = new Map<Node, Node[]>();

  constructor(source: Source) {
    this.#source = source;
  }

  is(kind: Class, node: Node, seen: Set<Node> = new Set()): boolean {
    if (seen.has(node)) return false;
    seen.add(node);
    if (node.type === 'TSTypeReference' && comesFrom(this.#source, node.typeName, kind.makers))
      return true;
    if (isCall(node) && comesFrom(this.#source, node.callee, kind.makers)) return true;
    if (node.type === 'NewExpression') {
      const declaration = variableOf(this.#source, node.callee)?.defs[0]?.node;
      const base = declaration?.type === 'ClassDeclaration' && declaration.superClass;
      if (base && comesFrom(this.#source, base, kind.makers)) return true;
    }
    const given = this.#argumentsFor(node);
    if (given.length > 0 && given.every((each) => each && this.is(kind, each, new Set(seen))))
      return true;
    if (this.#hasType(kind, node) || this.#isContained(kind, node)) return true;
    const sources = [...this.#sourcesOf(node), ...(kind === LINKS ? wholeListsOf(node) : [])];
    return sources.some((each) => this.is(kind, each, seen));
  }

  #isContained({ owner, list }: Class, node: Node): boolean {
    if (owner)
      return ownersOf(this.#source, node, owner.name).some((each) => this.is(owner.kind, each));
    return !!list && listsOf(this.#source, node).some((each) => this.is(list, each));
  }

  /** What each use of its function gives to a parameter, if the function stays in this file. */
  #argumentsFor(node: Node): (Node | undefined)[] {
    const [definition] = variableOf(this.#source, node)?.defs ?? [];
    const callee = definition?.type === 'Parameter' ? definition.node : undefined;
    if (!callee || !isFunction(callee)) return [];
    const index = callee.params.findIndex((each) => each === definition?.name);
    const name = callee.type === 'FunctionDeclaration' ? callee.id : targetOf(callee);
    const isExported = lineageOf(callee)
      .slice(1, name === callee.id ? 2 : 4)
      .some(({ type }) => type.startsWith('Export'));
    if (isExported) return [];
    return readsOfName(this.#source, name).map((read) => callOf(read)?.arguments[index]);
  }

  #hasType(kind: Class, node: Node): boolean {
    return (
      !node.type.startsWith('TS') &&
      typesOf(this.#source, node).some((type) => isTypeOf(kind, type))
    );
  }

  /** The expressions and written types that say what the node is. */
  #sourcesOf(node: Node): Node[] {
    const source = this.#source;
    if (isCast(node)) return [node.expression, node.typeAnnotation];
    switch (node.type) {
      case 'TSTypeAnnotation':
        return [node.typeAnnotation];
      case 'TSUnionType':
        return node.types;
      case 'TSTypeReference':
        return /^(Readonly|Promise)$/.test(fullNameOf(source, node.typeName) ?? '')
          ? (node.typeArguments?.params ?? [])
          : [];
      case 'AwaitExpression':
        return [node.argument];
      case 'AssignmentExpression':
        return node.operator === '+=' ? [] : [node.right];
      case 'Identifier': {
        const variable = variableOf(source, node);
        return variable ? [...variable.identifiers, ...writesOf(variable)].flatMap(givenTo) : [];
      }
      case 'ObjectPattern':
      case 'ArrayPattern':
        return givenTo(node);
      case 'MemberExpression':
        return this.#fieldsOf(node);
      case 'CallExpression': {
        // A hash's `update` gives the hash again.
        if (node.callee.type === 'MemberExpression' && keyOf(node.callee) === 'update')
          return [node.callee.object];
        const callee = functionOf(source, node.callee);
        return callee ? this.#resultsOf(callee) : [];
      }
      default:
        return branchesOf(node);
    }
  }

  #within(root: Node): Node[] {
    if (!this.#nodes.has(root)) this.#nodes.set(root, nodesIn(this.#source, root));
    return this.#nodes.get(root) ?? [];
  }

  #resultsOf(callee: FunctionNode): Node[] {
    const returned = this.#within(callee).flatMap((node) =>
      node.type === 'ReturnStatement' && bodyOf(node) === callee ? (node.argument ?? []) : [],
    );
    return [callee.returnType ?? [], callee.expression ? callee.body : returned].flat();
  }

  /** What is given to `this.name` in its class, or to `name` in the literal of a constant. */
  #fieldsOf(member: TSESTree.MemberExpression): Node[] {
    const name = keyOf(member);
    if (name === undefined) return [];
    if (member.object.type !== 'ThisExpression') {
      const owner = definitionOf(this.#source, member.object);
      const properties = owner.type === 'ObjectExpression' ? owner.properties : [];
      return properties.flatMap((each) =>
        'value' in each && keyOf(each) === name ? each.value : [],
      );
    }
    const body = lineageOf(member).find((node) => node.type === 'ClassBody');
    return (body ? this.#within(body) : []).flatMap((node) => {
      if (node.type === 'TSParameterProperty')
        return lastNameOf(node.parameter) === name ? givenTo(node.parameter) : [];
      if (keyOf(node) !== name) return [];
      if (node.type === 'PropertyDefinition')
        return [node.value ?? [], node.typeAnnotation ?? []].flat();
      const isOwn = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
      return isOwn ? givenTo(node) : [];
    });
  }
}

/** The type that is written on a name, and the value that is assigned to it there. */
function givenTo(name: Node): Node[] {
  const parent = parentOf(name);
  const type = ('typeAnnotation' in name && name.typeAnnotation) || [];
  if (parent.type === 'VariableDeclarator') return [type, parent.init ?? []].flat();
  const isAssigned =
    (parent.type === 'AssignmentExpression' && parent.operator !== '+=') ||
    parent.type === 'AssignmentPattern';
  return [type, isAssigned && parent.left === name ? parent.right : []].flat();
}
