// What the parser knows of types. Most parsers know nothing, and give no types here.

import type { Type } from 'typescript';
import type { Node, Source } from './tree.js';

/** The members of the node's type, less null and undefined. */
export function typesOf(source: Source, node: Node): Type[] {
  const { program, esTreeNodeToTSNodeMap } = source.parserServices ?? {};
  const typed = esTreeNodeToTSNodeMap?.get(node);
  if (!program || !typed) return [];
  const checker = program.getTypeChecker();
  const declared = checker.getTypeAtLocation(typed);
  const type = (checker.getBaseConstraintOfType(declared) ?? declared).getNonNullableType();
  return type.isUnion() ? type.types : [type];
}
