// What the parser knows of types. Most parsers know nothing, and give no types here.

import type {
  CallLikeExpression,
  Declaration,
  Expression,
  Program,
  Node as TypedNode,
  Type,
} from 'typescript';
import type { Call, Node, Source } from './tree.js';

function typedOf(source: Source, node: Node): [Program, TypedNode] | [] {
  const { program, esTreeNodeToTSNodeMap } = source.parserServices ?? {};
  const typed = esTreeNodeToTSNodeMap?.get(node);
  return program && typed ? [program, typed] : [];
}

export function alternativesOf(type: Type | undefined): Type[] {
  if (!type) return [];
  return type.isUnion() ? type.types : [type];
}

/** The members of the node's type. */
export function typesOf(source: Source, node: Node): Type[] {
  const [program, typed] = typedOf(source, node);
  if (!program || !typed) return [];
  const checker = program.getTypeChecker();
  const declared = checker.getTypeAtLocation(typed);
  return alternativesOf(checker.getBaseConstraintOfType(declared) ?? declared);
}

/** The type that the node's place asks for. */
export function expectedTypeOf(source: Source, node: Node): Type | undefined {
  const [program, typed] = typedOf(source, node);
  return program?.getTypeChecker().getContextualType(typed as Expression);
}

export function declarationCalledBy(source: Source, call: Call): Declaration | undefined {
  const [program, typed] = typedOf(source, call);
  return program?.getTypeChecker().getResolvedSignature(typed as CallLikeExpression)?.declaration;
}

/** The file that declares the type, or its alias. */
export function fileOfType(type: Type): string {
  return (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0]?.getSourceFile().fileName ?? '';
}
