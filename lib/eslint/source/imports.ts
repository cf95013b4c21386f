// Adds an import to a file, in the file's own style, and takes out one that is then unused.

import { fullNameOf, readsOf, variableOf } from './bindings.js';
import { insertAt, replaceText, type Edit } from './edits.js';
import {
  allNodes,
  lineageOf,
  nodesIn,
  parentOf,
  type Node,
  type Source,
  type TSESTree,
} from './tree.js';
import type { ModuleKind } from './module-kind.js';

/** Comments that speak for the whole file, and so stay above the import. */
const FILE_COMMENTS = [
  /^\/\s*<|^!|copyright|spdx/i,
  /@(ts-(check|nocheck|self-types)|(no)?flow|jsx\w*|license|preserve|file\w*|module|\w+-environment)\b/,
  /@(format|prettier|generated|refresh|bun)\b/,
  /\bignore[- ](file|all)\b|^\s*(\w*lint([-:]disable|-env)?|globals?)(\s|$)/,
];

/** Code that starts so joins the statement before it, unless a semicolon parts them. */
const CONTINUES_STATEMENT = /^[([`+\-/<]/;

interface Export {
  name: string;
  from: string;
}

/** A name that means the export from `firstUse` on, and the edits that make it so. */
export function importName(
  source: Source,
  kind: ModuleKind,
  wanted: Export,
  firstUse: Node,
): { name: string; edits: Edit[] } {
  const scopes = source.scopeManager?.scopes ?? [];
  let { name } = wanted;
  const [own, ...namesakes] = scopes.flatMap((scope) => scope.set.get(name)?.identifiers ?? []);
  if (own && namesakes.length === 0 && isImportOf(source, own, wanted, firstUse))
    return { name, edits: [] };

  const taken = new Set(
    scopes.flatMap((scope) => [
      ...scope.set.keys(),
      ...scope.references.map((reference) => reference.identifier.name),
    ]),
  );
  for (let number = 2; taken.has(name); number++) name = `${wanted.name}${number}`;
  return { name, edits: [addImport(source, kind, wanted, name)] };
}

function isImportOf(source: Source, name: Node, wanted: Export, firstUse: Node): boolean {
  const isReady = name.range[1] < firstUse.range[0] && source.getScope(name).block === source.ast;
  const isType = lineageOf(name).some((node) => Reflect.get(node, 'importKind') === 'type');
  return isReady && !isType && fullNameOf(source, name) === `${wanted.from}:.${wanted.name}`;
}

function addImport(source: Source, kind: ModuleKind, wanted: Export, name: string): Edit {
  const specifier =
    name === wanted.name ? name : `${wanted.name}${kind === 'import' ? ' as' : ':'} ${name}`;
  const sibling = allNodes(source).find(
    (node) =>
      node.type === 'ImportSpecifier' &&
      node.parent.source?.value === wanted.from &&
      Reflect.get(node.parent, 'importKind') !== 'type',
  );
  if (sibling) return insertAt(sibling.range[0], `${specifier}, `);

  // It goes first, so that it is ready even for a function that a circular import calls early.
  const first = source.ast.body.find((node) => !Reflect.get(node, 'directive')) ?? source.ast;
  const { quote, space, semicolon, newline } = styleOf(source);
  const end = CONTINUES_STATEMENT.test(source.getText(first)) ? ';' : semicolon;
  const from = quote + wanted.from + quote;
  const braces = `{${space}${specifier}${space}}`;
  const statements =
    kind === 'import'
      ? [`import ${braces} from ${from}`]
      : kind === 'require'
        ? [`const ${braces} = require(${from})`]
        : [
            `import ${name}Module = require(${from})`,
            `import ${name} = ${name}Module.${wanted.name}`,
          ];
  const isAmongImports = /^import\b|\brequire\(/.test(source.lines[first.loc.start.line - 1] ?? '');
  const text = statements.map((statement) => statement + end + newline).join('');
  return insertAt(startOf(source, first), isAmongImports ? text : text + newline);
}

/** Where a statement starts, with the comments that belong to it. */
function startOf(source: Source, statement: Node): number {
  // In `@decorator export class`, the decorator stands before the statement.
  let start: Node | TSESTree.Comment = nodesIn(source, statement)[0] ?? statement;
  const previous = source.getTokenBefore(start);
  for (const comment of source.getCommentsBefore(start).reverse()) {
    const isShebang = source.text.startsWith('#!', comment.range[0]);
    const isApart = comment.loc.end.line < start.loc.start.line - 1;
    const isTrailing = comment.loc.start.line === previous?.loc.end.line;
    const isForFile = FILE_COMMENTS.some((pattern) => pattern.test(comment.value));
    if (isShebang || isApart || isTrailing || isForFile) break;
    start = comment;
  }
  return start.range[0];
}

function styleOf(source: Source): Record<'quote' | 'space' | 'semicolon' | 'newline', string> {
  const nodes = allNodes(source);
  const string = nodes.find(
    (node) =>
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      node.parent.type !== 'JSXAttribute',
  );
  const braced = nodes.find((node) => /^(ImportSpecifier|Property)$/.test(node.type));
  const statement = nodes.find(
    (node) =>
      /^(ImportDeclaration|VariableDeclaration|(Expression|Return)Statement)$/.test(node.type) &&
      !parentOf(node).type.startsWith('For'),
  );
  return {
    quote: string ? source.getText(string).charAt(0) : "'",
    space: braced && source.text[braced.range[0] - 1] === '{' ? '' : ' ',
    semicolon: !statement || source.getText(statement).endsWith(';') ? ';' : '',
    newline: source.text.includes('\r\n') ? '\r\n' : '\n',
  };
}

/** An unused import does not compile under `noUnusedLocals`. `replaced` is the code that goes. */
export function removeUnused(source: Source, replaced: Node[]): Edit[] {
  const gone = new Set(replaced);
  const bindings: Node[] = [];
  const isGone = (read: Node): boolean => lineageOf(read).some((node) => gone.has(node));
  // In `const { URL } = url`, one unused name can leave another.
  for (const code of gone) {
    for (const node of nodesIn(source, code)) {
      const variable = variableOf(source, node);
      const [name] = variable?.identifiers ?? [];
      if (!variable || !name || !readsOf(variable).every(isGone)) continue;
      const binding = parentOf(name);
      if (bindings.includes(binding) || isExported(binding)) continue;
      bindings.push(binding);
      const owner = parentOf(binding);
      const isLast =
        owner.type === 'ObjectPattern' && owner.properties.every((each) => bindings.includes(each));
      const declarator = isLast ? parentOf(owner) : binding;
      if (declarator.type === 'VariableDeclarator' && declarator.init) gone.add(declarator.init);
    }
  }
  return bindings.flatMap((binding) => removeBinding(source, binding, bindings));
}

function isExported(binding: Node): boolean {
  const statement = lineageOf(binding).find((node) => node.type.endsWith('Declaration'));
  return statement?.parent?.type === 'ExportNamedDeclaration';
}

function removeBinding(source: Source, binding: Node, gone: Node[]): Edit[] {
  const owner = parentOf(binding);
  const siblings: Node[] =
    Reflect.get(owner, 'specifiers') ??
    Reflect.get(owner, 'properties') ??
    Reflect.get(owner, 'declarations') ??
    [];
  if (siblings.some((each) => each.type === 'RestElement')) return [];
  const isEmptied = siblings.every((each) => gone.includes(each));
  if (isEmptied && owner.type === 'ObjectPattern')
    return parentOf(owner).type === 'VariableDeclarator'
      ? removeBinding(source, parentOf(owner), [parentOf(owner)])
      : [];
  if (isEmptied) return removeStatement(source, siblings.length > 0 ? owner : binding);

  const [before, after] = [source.getTokenBefore(binding), source.getTokenAfter(binding)];
  const [start, end] = binding.range;
  if (after?.value === ',') {
    const next = source.getTokenAfter(after, { includeComments: true }) ?? after;
    return [{ range: [start, next.range[0]], text: '' }];
  }
  return [{ range: [before?.value === ',' ? before.range[0] : start, end], text: '' }];
}

function removeStatement(source: Source, statement: Node): Edit[] {
  if (!/^(Program|BlockStatement)$/.test(parentOf(statement).type)) return [];
  const [start, end] = statement.range;
  // Its semicolon may be all that keeps its neighbours apart.
  if (CONTINUES_STATEMENT.test(source.getTokenAfter(statement)?.value ?? ''))
    return [replaceText(statement, ';')];
  const startsLine = statement.loc.start.column === 0;
  const [lineEnd = ''] = (startsLine && /^\r?\n/.exec(source.text.slice(end, end + 2))) || [];
  return [{ range: [start, end + lineEnd.length], text: '' }];
}
