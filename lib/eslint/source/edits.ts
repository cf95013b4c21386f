// Changes to the text that both rules make. None of them drops a comment.

import { parentOf, type Node, type Source, type TSESTree } from './tree.js';

export interface Edit {
  range: [number, number];
  text: string;
  /** Of the insertions at one place, the lowest goes first. */
  rank?: number;
}

type Located = Pick<Node, 'range'>;

export function replace({ range }: Located, text: string): Edit {
  return { range, text };
}

export function insertAt(index: number, text: string): Edit {
  return { range: [index, index], text };
}

// What is added to a node stays inside what is added to a larger one.

export function prepend({ range: [start, end] }: Located, text: string): Edit {
  return { ...insertAt(start, text), rank: Number.MAX_SAFE_INTEGER - end };
}

export function append({ range: [start, end] }: Located, text: string): Edit {
  return { ...insertAt(end, text), rank: end - start };
}

/** One edit that makes them all. */
export function merge(source: Source, edits: Edit[]): Edit {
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
  // The characters on either side are taken in, to see whether a word would run into them.
  const before = source.text.charAt(start - 1);
  let text = before;
  for (const edit of sorted) {
    text = joined(joined(text, source.text.slice(end, edit.range[0])), edit.text);
    end = Math.max(end, edit.range[1]);
  }
  const after = source.text.charAt(end);
  text = joined(text, after);
  return { range: [start, end], text: text.slice(before.length, text.length - after.length) };
}

/** `a.toString()in b` must not become `a.uriHrefin b`. */
function joined(left: string, right: string): string {
  const wouldMerge = /^[\w$]{2}$/.test(left.slice(-1) + right.charAt(0));
  return wouldMerge ? `${left} ${right}` : left + right;
}

/** Replaces the node, but for the comments in it, which go after the new text. */
export function replaceCode(source: Source, node: Node, text: string): Edit[] {
  const tokens = source.getTokens(node);
  if (source.getCommentsInside(node).length === 0) return [replace(node, text)];
  return tokens.map((token, index) => replace(token, index === 0 ? text : ''));
}

/** Puts `(` before the node, and `rest` with `)` after it. */
export function parenthesize(source: Source, node: Node, rest = ''): Edit[] {
  const opening = wouldContinueLine(source, node) ? ';(' : '(';
  return [prepend(node, opening), append(node, `${rest})`)];
}

/** Whether a `(` before the node would call the end of a statement that has no semicolon. */
function wouldContinueLine(source: Source, node: Node): boolean {
  let outer = node;
  while (outer.type !== 'ExpressionStatement' && outer.parent?.range[0] === node.range[0])
    outer = outer.parent;
  const isInList = /Block|^Program$|^SwitchCase$/.test(parentOf(outer).type);
  const before = source.getTokenBefore(node)?.value ?? ';';
  return outer.type === 'ExpressionStatement' && isInList && !/^[;{:]$/.test(before);
}

/** Whether `.member` can follow the node as it stands. */
export function isPrimary(node: Node): boolean {
  const primary = /^(Identifier|(Template)?Literal|(Member|Call|New|This|TSNonNull)Expression)$/;
  return primary.test(node.type);
}

/** `{ a }` must become `{ a: a }` before its value can change. */
export function spellOut(node: Node): Edit[] {
  const parent = parentOf(node);
  return parent.type === 'Property' && parent.shorthand && node.type === 'Identifier'
    ? [insertAt(node.range[0], `${node.name}: `)]
    : [];
}

export function takeMember(source: Source, node: Node, member: string): Edit[] {
  const edits = isPrimary(node) ? [] : parenthesize(source, node);
  return [...spellOut(node), ...edits, append(node, member)];
}

function renameKey(source: Source, key: Node, name: string): Edit {
  const quote = key.type === 'Identifier' ? '' : source.getText(key).charAt(0);
  return replace(key, quote + name + quote);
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

/** Turns `a.toString()` into `a.uriHref`. */
export function serializerToTwin(
  source: Source,
  member: TSESTree.MemberExpression,
  call: TSESTree.CallExpression,
): Edit[] {
  const tokens = source.getLastTokens(call, call.optional ? 3 : 2);
  return [renameMember(source, member, 'uriHref'), ...tokens.map((token) => replace(token, ''))];
}
