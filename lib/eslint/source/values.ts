// What an expression is an instance of: by its type, its annotation, or where it was made.

import type { Type } from 'typescript';
import { comesFrom, readsOfCode, readsOfKey, readsOfName, variableOf } from './bindings.js';
import { aliasesOf, heirsOf, reachedFrom } from './flow.js';
import {
  allNodes,
  callOf,
  encloses,
  isCall,
  isCast,
  isFunction,
  keyOf,
  lastNameOf,
  lineageOf,
  memberOf,
  nodesKeyed,
  parentOf,
  perFile,
  targetOf,
  type Node,
  type Source,
} from './tree.js';
import { typesOf } from './types.js';

export interface Class {
  /** The full names, as `fullNameOf` gives them, of the class and the functions that give one. */
  makers: RegExp;
  /** Its name as a type, and a member that tells it from others of that name. */
  type: RegExp;
  member: string;
}

export const IRI: Class = {
  makers:
    /^iri-url(:\.IRI(\.(parse|fromURI))?|\/http:\.from(Request|Header)|\/node:\.fromFilePath)$/,
  type: /^IRI$/,
  member: 'uriHref',
};
export const URL: Class = { makers: /^(url:\.)?URL(\.parse)?$/, type: /^URL$/, member: 'href' };
export const HEADERS: Class = { makers: /(^|\.)Headers$/, type: /^Headers$/, member: 'has' };
export const PARAMS: Class = {
  makers: /(^|\.)(URLSearchParams|FormData)$/,
  type: /^(URLSearchParams|FormData)$/,
  member: 'has',
};
const MAP_OR_SET = /^(Readonly)?(Map|Set)$/;
export const COLLECTION: Class = { makers: MAP_OR_SET, type: MAP_OR_SET, member: 'has' };
export const DIGEST: Class = {
  makers: /(^|\.)create(Hash|Hmac|Sign|Verify)$/,
  type: /^(Hash|Hmac|Sign|Verify)$/,
  member: 'update',
};

/** What has an `IRI` as its `iri`. */
const HOLDS_IRI = /^iri-url\/(text:\.(fromInput|FromInputResult)|links:\.(findLinks|Link))$/;

export function isTypeOf(kind: Class, type: Type): boolean {
  if (kind.type.test(type.getSymbol()?.name ?? '') && type.getProperty(kind.member)) return true;
  const inner = type.aliasSymbol?.name === 'Readonly' ? type.aliasTypeArguments : undefined;
  const bases = inner ?? (type.isIntersection() ? type.types : type.getBaseTypes());
  return bases?.some((base) => isTypeOf(kind, base)) ?? false;
}

export function isInstance(source: Source, kind: Class, node: Node): boolean {
  if (typesOf(source, node).some((type) => isTypeOf(kind, type))) return true;
  // What may as well be a `URL` has no twins to suggest.
  return instancesOf(source, kind).has(node) && !(kind === IRI && isInstance(source, URL, node));
}

const knownInstances = perFile(() => new Map<Class, Set<Node>>());

function instancesOf(source: Source, kind: Class): Set<Node> {
  const known = knownInstances(source).get(kind);
  if (known) return known;
  const starts = allNodes(source).flatMap((node) => instancesNamedBy(source, kind, node));
  if (kind === IRI && allNodes(source).some((node) => comesFrom(source, node, HOLDS_IRI)))
    starts.push(...readsOfKey(source, 'iri'));
  const instances = new Set(reachedFrom(starts, (node) => sameObjectsAs(source, node)));
  knownInstances(source).set(kind, instances);
  return instances;
}

function instancesNamedBy(source: Source, kind: Class, node: Node): Node[] {
  if (node.type === 'TSTypeReference')
    return comesFrom(source, node.typeName, kind.makers) ? typedBy(source, node) : [];
  if (!isCall(node)) return [];
  const declaration = variableOf(source, node.callee)?.defs[0]?.node;
  const base = declaration?.type === 'ClassDeclaration' ? declaration.superClass : undefined;
  return comesFrom(source, base ?? node.callee, kind.makers) ? [node] : [];
}

/** The expressions and patterns that a written type describes. */
function typedBy(source: Source, type: Node): Node[] {
  const parent = parentOf(type);
  const owner = parentOf(parent);
  if (isCast(parent)) return [parent];
  if (parent.type === 'TSUnionType') return typedBy(source, parent);
  if (owner.type === 'TSTypeReference')
    return comesFrom(source, owner.typeName, /^(Readonly|Promise)$/) ? typedBy(source, owner) : [];
  if (parent.type !== 'TSTypeAnnotation') return [];
  if (isFunction(owner)) return readsOfCode(source, owner).flatMap((read) => callOf(read) ?? []);
  if (owner.type === 'ObjectPattern') return [owner];
  return [...readsOfName(source, owner), ...readsOfField(source, owner)];
}

function sameObjectsAs(source: Source, node: Node): (Node | undefined)[] {
  const parent = parentOf(node);
  const member = memberOf(node);
  const target = targetOf(node);
  const owners = parent.type === 'Property' ? aliasesOf(source, parent.parent) : [];
  return [
    ...heirsOf(source, node),
    ...readsOfField(source, target ?? parent),
    ...owners.map(memberOf).filter((each) => each && keyOf(each) === keyOf(parent)),
    target && parent.type === 'AssignmentExpression' ? parent : undefined,
    // A hash's `update` gives the hash again.
    member && keyOf(member) === 'update' ? callOf(member) : undefined,
  ];
}

/** Each `this.name` of a class, if the node declares that field or is one of them. */
function readsOfField(source: Source, field: Node): Node[] {
  const isOwn = (node: Node): boolean => Reflect.get(node, 'object')?.type === 'ThisExpression';
  const isDeclared =
    field.type === 'PropertyDefinition' || field.parent?.type === 'TSParameterProperty';
  const body = lineageOf(field).find(({ type }) => type === 'ClassBody');
  if (!body || !(isDeclared || isOwn(field))) return [];
  return nodesKeyed(source, lastNameOf(field)).filter(
    (each) => isOwn(each) && encloses(body, each),
  );
}
