// A value that is declared a `URL` has no `uri…` getters, so the declaration must change with it.

import { isParenthesized } from '@eslint-community/eslint-utils';
import { comesFrom } from '../source/bindings.js';
import type { Located } from '../source/edits.js';
import { isCast, parentOf, type Node, type Source } from '../source/tree.js';
import { PLATFORM_URL } from './sites.js';

const JSDOC_TYPE = /^(\*.*@type\s*\{)(.*?)\}/s;
const JSDOC_URL = /^(\s|[?!|]|null|undefined)*URL(\s|[?!|]|null|undefined)*$/;

/**
 * Where the type that is written on a binding or an expression names `URL`. Undefined if the type
 * is of a kind that cannot be made to name `IRI`.
 */
export function mentionsOn(source: Source, node: Node): Located[] | undefined {
  if (isCast(node)) return mentionsIn(source, node.typeAnnotation);
  if (node.type === 'Identifier' && node.typeAnnotation)
    return mentionsIn(source, node.typeAnnotation.typeAnnotation);

  const comment = source.getCommentsBefore(documentedPlaceOf(source, node)).at(-1);
  const [, opening = '', type] = JSDOC_TYPE.exec(comment?.value ?? '') ?? [];
  if (!comment || type === undefined) return [];
  if (!JSDOC_URL.test(type)) return undefined;
  const start = comment.range[0] + '/*'.length + opening.length + type.indexOf('URL');
  return [{ range: [start, start + 'URL'.length] }];
}

/** A JSDoc type stands before a declaration, or before the parenthesis of a cast. */
function documentedPlaceOf(source: Source, node: Node): Parameters<Source['getCommentsBefore']>[0] {
  const parent = parentOf(node);
  if (parent.type === 'VariableDeclarator' && parent.id === node)
    return source.getCommentsBefore(node).length > 0 ? node : parent.parent;
  return (isParenthesized(node as never, source as never) && source.getTokenBefore(node)) || node;
}

function mentionsIn(source: Source, type: Node): Node[] | undefined {
  const names = (type.type === 'TSUnionType' ? type.types : [type])
    .filter((each) => !/^TS(Null|Undefined|Any)Keyword$/.test(each.type))
    .map((each) => (each.type === 'TSTypeReference' ? each.typeName : each));
  return names.every((name) => comesFrom(source, name, PLATFORM_URL)) ? names : undefined;
}
