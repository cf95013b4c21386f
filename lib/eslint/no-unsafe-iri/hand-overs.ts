// The places where an `IRI` itself goes to code that needs a real `URL`.

import { posix } from 'node:path';
import type { Declaration, Signature, Type, TypeChecker } from 'typescript';
import { comesFrom, definitionOf, functionOf, readsOf, variableOf } from '../source/bindings.js';
import { aliasesOf } from '../source/flow.js';
import { isMadeString } from '../source/strings.js';
import {
  isCall,
  keyOf,
  lastNameOf,
  outermostOf,
  parentOf,
  receiverOf,
  type Call,
  type Node,
  type Source,
} from '../source/tree.js';
import {
  alternativesOf,
  checkerOf,
  declarationCalledBy,
  expectedTypeOf,
  fileOfType,
  typesOf,
} from '../source/types.js';
import { IRI, isTypeOf, URL, type Class } from '../source/values.js';
import { NODE_REQUEST } from './sinks.js';

export type HandOver = 'refused' | 'cloned' | 'misread';

const MISREADS = /^(http2:\.connect|url:\.format)$/;
const CLIENT = /^(got|ky):(\.(got|default))?(\.(get|post|put|patch|head|delete|stream|paginate))*$/;
const MAKES_CLIENT = /^(got|ky):.*\.(create|extend)$/;
/** The platform takes an address as a string, whatever its types say. */
const PLATFORM_TYPES = /\blib\.(dom|webworker)\b[^/]*$|\/undici(-types|\/types)\//;
const CLONES = /^(structuredClone|postMessage|pushState|replaceState)$/;

/** What goes wrong where the node is an `IRI`. */
export function handOverAt(source: Source, node: Node): HandOver | undefined {
  const argument = outermostOf(node);
  const call = parentOf(argument);
  if (isCall(call) && call.arguments[0] === argument) {
    if (comesFrom(source, call.callee, MISREADS)) return 'misread';
    if (comesFrom(source, call.callee, NODE_REQUEST) || isClient(source, call)) return 'refused';
  }
  if (call.type === 'Property' && keyOf(call) === 'url') {
    const takers = aliasesOf(source, call.parent).map(parentOf);
    if (takers.some((taker) => isCall(taker) && isClient(source, taker))) return 'refused';
  }
  return isCloned(source, argument) ? 'cloned' : undefined;
}

function isClient(source: Source, call: Call): boolean {
  const instance = definitionOf(source, receiverOf(call) ?? call.callee);
  return (
    comesFrom(source, call.callee, CLIENT) ||
    (isCall(instance) && comesFrom(source, instance.callee, MAKES_CLIENT))
  );
}

/** Whether the node, or an object or a list that it is written in, is given to be cloned. */
function isCloned(source: Source, node: Node, seen = new Set<Node>()): boolean {
  const parent = parentOf(node);
  if (isCall(parent))
    return parent.arguments[0] === node && CLONES.test(lastNameOf(parent.callee) ?? '');
  if (parent.type === 'Property' && keyOf(parent) === 'workerData') return true;
  const literal = parent.type === 'Property' && parent.value === node ? parent.parent : parent;
  if (!/^(Object|Array)Expression$/.test(literal.type) || seen.has(literal)) return false;
  seen.add(literal);
  return aliasesOf(source, literal).some((alias) => isCloned(source, alias, seen));
}

/** Whether the types show an `IRI` that is passed, assigned or returned as a `URL`. */
export function isTakenAsURL(source: Source, node: Node): boolean {
  const checker = checkerOf(source);
  const expected = alternativesOf(expectedTypeOf(source, node));
  if (!checker || !expected.length || node.parent?.type === 'TSSatisfiesExpression') return false;
  const given = typesOf(source, node);
  const iri = iriTakenAsURL(checker, given, expected);
  if (iri) return !takesEither(source, node, folderOfTypes(iri));

  // In `all.filter(isBlocked)`, the IRI goes the other way.
  const [signature] = given.flatMap((type) => type.getCallSignatures());
  const firstOf = (call: Signature | undefined): Type[] =>
    alternativesOf(call?.parameters[0] && checker.getTypeOfSymbol(call.parameters[0]));
  const sent = expected.flatMap((type) => type.getCallSignatures()).flatMap(firstOf);
  const item = iriTakenAsURL(checker, sent, firstOf(signature));
  return !!item && !calleeTakesEither(source, node, 0, signature?.declaration, folderOfTypes(item));
}

const folderOfTypes = (iri: Type): string => posix.join(fileOfType(iri), '../../');

/** Looks in the types themselves, then in their items and properties. */
function iriTakenAsURL(
  checker: TypeChecker,
  given: Type[],
  expected: Type[],
  depth = 2,
): Type | undefined {
  const asksFor = (kind: Class): boolean => expected.some((type) => isTypeOf(kind, type));
  const iri = given.find((type) => isTypeOf(IRI, type));
  if (iri) return asksFor(URL) && !asksFor(IRI) ? iri : undefined;
  if (depth === 0 || given.every((type) => expected.includes(type))) return undefined;
  const items = (type: Type): Type | undefined => type.getNumberIndexType();
  const properties = expected.flatMap((type) => (items(type) ? [] : type.getProperties()));
  const parts = properties.map(({ name }) => (type: Type) => {
    const property = type.getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  });
  return [items, ...parts]
    .map((part) => {
      const inside = (types: Type[]): Type[] => types.map(part).flatMap(alternativesOf);
      return iriTakenAsURL(checker, inside(given), inside(expected), depth - 1);
    })
    .find(Boolean);
}

/** Whether the node is only made a string, or goes to a function or a type of ours. */
function takesEither(
  source: Source,
  node: Node,
  ourTypes: string,
  seen = new Set<Node>(),
): boolean {
  if (isMadeString(source, node) || seen.has(node)) return true;
  seen.add(node);
  const expected = expectedTypeOf(source, node)?.getNonNullableType();
  if (expected && fileOfType(expected).startsWith(ourTypes)) return true;
  const argument = outermostOf(node);
  const parent = parentOf(argument);
  const literal = parent.type === 'Property' ? parent.parent : parent;
  if (/^(Object|Array)Expression$/.test(literal.type))
    return takesEither(source, literal, ourTypes, seen);
  if (!isCall(parent)) return false;
  const index = parent.arguments.findIndex((each) => each === argument);
  return calleeTakesEither(
    source,
    parent.callee,
    index,
    declarationCalledBy(source, parent),
    ourTypes,
    seen,
  );
}

function calleeTakesEither(
  source: Source,
  callee: Node,
  index: number,
  declaration: Declaration | undefined,
  ourTypes: string,
  seen = new Set<Node>(),
): boolean {
  const parameter = functionOf(source, callee)?.params[index];
  const variable = parameter && variableOf(source, parameter);
  if (variable) return readsOf(variable).every((read) => takesEither(source, read, ourTypes, seen));
  const file = declaration?.getSourceFile().fileName ?? '';
  // A `fetch` that a framework hands out stands in for the platform's.
  const names = [lastNameOf(callee), declaration && Reflect.get(declaration, 'name')?.text];
  return file.startsWith(ourTypes) || PLATFORM_TYPES.test(file) || names.includes('fetch');
}
