// What the parser knows of types. Most parsers know nothing, and give no types here.

import type * as ts from 'typescript';
import type { Call, Node, Source } from './tree.js';

type Type = ts.Type;

export function checkerOf(source: Source): ts.TypeChecker | undefined {
  return source.parserServices?.program?.getTypeChecker();
}

function typedOf<T extends ts.Node>(source: Source, node: Node): T {
  return source.parserServices?.esTreeNodeToTSNodeMap?.get(node) as ts.Node as T;
}

export function alternativesOf(type: Type | undefined): Type[] {
  if (!type) return [];
  return type.isUnion() ? type.types : [type];
}

/** The members of the node's type. */
export function typesOf(source: Source, node: Node): Type[] {
  const checker = checkerOf(source);
  if (!checker) return [];
  const declared = checker.getTypeAtLocation(typedOf(source, node));
  return alternativesOf(checker.getBaseConstraintOfType(declared) ?? declared);
}

/** The type that the node's place asks for. */
export function expectedTypeOf(source: Source, node: Node): Type | undefined {
  return checkerOf(source)?.getContextualType(typedOf(source, node));
}

export function declarationCalledBy(source: Source, call: Call): ts.Declaration | undefined {
  return checkerOf(source)?.getResolvedSignature(typedOf(source, call))?.declaration;
}

/** The file that declares the type, or its alias. */
export function fileOfType(type: Type): string {
  return (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0]?.getSourceFile().fileName ?? '';
}
