// Comments that a fix must respect. One fix swaps the whole file, so ESLint cannot do this for us.

import type { Node, Source } from '../source/tree.js';

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s+(.*))?$/s;

export function isDisabled(source: Source, rule: string, node: Node): boolean {
  const { line } = node.loc.start;
  let isOff = false;
  for (const comment of source.getAllComments()) {
    const [, kind, list = ''] = DIRECTIVE.exec(comment.value.replace(/\s--+\s.*/s, '')) ?? [];
    const rules = list.split(/[\s,'"]+/).filter(Boolean);
    if (!kind || (rules.length > 0 && !rules.includes(rule))) continue;
    if (kind === 'disable-line' && comment.loc.start.line === line) return true;
    if (kind === 'disable-next-line' && comment.loc.end.line + 1 === line) return true;
    if (!kind.endsWith('line') && comment.type === 'Block' && comment.range[0] < node.range[0])
      isOff = kind === 'disable';
  }
  return isOff;
}

/** `IRI` takes more types than `URL`, and an error that is expected and gone is an error. */
export function expectsError(source: Source, node: Node): boolean {
  const lines = source.lines.slice(Math.max(node.loc.start.line - 2, 0), node.loc.end.line - 1);
  return lines.some((line) => line.includes('@ts-expect-error'));
}
