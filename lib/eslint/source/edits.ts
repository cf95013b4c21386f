// Changes to the text that the rules make.

import { parentOf, type Node, type Source, type TSESTree } from './tree.js';

export interface Edit {
  range: [number, number];
  text: string;
}

export type Located = Pick<Node, 'range'>;

export function replaceText({ range }: Located, text: string): Edit {
  return { range, text };
}

export function insertAt(index: number, text: string): Edit {
  return { range: [index, index], text };
}

/** One edit that makes them all. */
export function mergeEdits(source: Source, edits: Edit[]): Edit {
  // Two uses can ask for the same replacement.
  const distinct = new Map(
    edits.map((edit) => [edit.range[0] < edit.range[1] ? String(edit.range) : edit, edit]),
  );
  const sorted = [...distinct.values()].sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  );
  const start = sorted[0]?.range[0] ?? 0;
  let end = start;
  let text = '';
  for (const edit of sorted) {
    text += source.text.slice(end, edit.range[0]) + edit.text;
    end = Math.max(end, edit.range[1]);
  }
  return { range: [start, end], text };
}

/** The parentheses that the node needs, if any, to be followed by a member or to be an operand. */
export function parenthesize({ type, range: [start, end] }: Node): Edit[] {
  const primary = /^(Identifier|(Template)?Literal|(Member|Call|New|This|TSNonNull)Expression)$/;
  return primary.test(type) ? [] : [insertAt(start, '('), insertAt(end, ')')];
}

export function takeMember(node: Node, member: string): Edit[] {
  const parent = parentOf(node);
  // `{ a }` must become `{ a: a }` before its value can change.
  if (parent.type === 'Property' && parent.shorthand && node.type === 'Identifier')
    return [insertAt(node.range[1], `: ${node.name}${member}`)];
  return [...parenthesize(node), insertAt(node.range[1], member)];
}

function renameKey(source: Source, key: Node, name: string): Edit {
  const quote = key.type === 'Identifier' ? '' : (/^["`]/.exec(source.getText(key))?.[0] ?? "'");
  return replaceText(key, quote + name + quote);
}

export function renameMember(
  source: Source,
  member: TSESTree.MemberExpression,
  name: string,
): Edit {
  return renameKey(source, member.property, name);
}

export function renameProperty(source: Source, property: TSESTree.Property, name: string): Edit {
  return property.shorthand
    ? insertAt(property.range[0], `${name}: `)
    : renameKey(source, property.key, name);
}
