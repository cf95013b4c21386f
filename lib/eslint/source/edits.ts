// Changes to the text that the rules make. None of them drops a comment.

import { parentOf, type Node, type Source, type TSESTree } from './tree.js';

export interface Edit {
  range: [number, number];
  text: string;
  /** Of the insertions at one place, the lowest goes first. */
  rank?: number;
}

type Located = Pick<Node, 'range'>;

export function replaceText({ range }: Located, text: string): Edit {
  return { range, text };
}

export function insertAt(index: number, text: string): Edit {
  return { range: [index, index], text };
}

// What is added to a node stays inside what is added to a larger one.

export function insertBefore({ range: [start, end] }: Located, text: string): Edit {
  return { ...insertAt(start, text), rank: Number.MAX_SAFE_INTEGER - end };
}

export function insertAfter({ range: [start, end] }: Located, text: string): Edit {
  return { ...insertAt(end, text), rank: end - start };
}

/** One edit that makes them all. */
export function mergeEdits(source: Source, edits: Edit[]): Edit {
  const distinct = new Map<unknown, Edit>();
  for (const edit of edits) {
    const isInsertion = edit.range[0] === edit.range[1];
    distinct.set(isInsertion ? edit : String(edit.range), edit);
  }
  const sorted = [...distinct.values()].sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1] || (a.rank ?? 0) - (b.rank ?? 0),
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

/** Replaces the node, but for the comments in it, which go after the new text. */
export function replaceCode(source: Source, node: Node, text: string): Edit[] {
  const tokens = source.getTokens(node);
  if (source.getCommentsInside(node).length === 0) return [replaceText(node, text)];
  return tokens.map((token, index) => replaceText(token, index === 0 ? text : ''));
}

export function parenthesize(node: Node): Edit[] {
  return [insertBefore(node, '('), insertAfter(node, ')')];
}

/** Whether `.member` can follow the node as it stands. */
export function isPrimary(node: Node): boolean {
  const primary = /^(Identifier|(Template)?Literal|(Member|Call|New|This|TSNonNull)Expression)$/;
  return primary.test(node.type);
}

export function takeMember(node: Node, member: string): Edit[] {
  const parent = parentOf(node);
  // `{ a }` must become `{ a: a }` before its value can change.
  if (parent.type === 'Property' && parent.shorthand && node.type === 'Identifier')
    return [insertAfter(node, `: ${node.name}${member}`)];
  return [...(isPrimary(node) ? [] : parenthesize(node)), insertAfter(node, member)];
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
