// Adds an import to a file, in the file's own style, and takes out one that is then unused.

import { fullNameOf, readsOf, variableNamed, variableOf } from './bindings.js';
import { insertAt, replaceText, type Edit } from './edits.js';
import {
  bodyOf,
  lineageOf,
  nodesIn,
  parentOf,
  type Node,
  type Source,
  type TSESTree,
} from './tree.js';
import type { ModuleKind } from './module-kind.js';

/** Comments that speak for the whole file, and so stay above the import. */
const FILE_COMMENT =
  /^\/\s*<|^!|@(ts-(no)?check|flow|jsx\w*|license|file\w*|module|\w+-environment)\b|copyright|spdx|^\s*(eslint(-disable|-env)?|globals?)(\s|$)/i;

/** Code that starts so joins the statement before it, unless a semicolon parts them. */
const CONTINUES_STATEMENT = /^[([`+\-/<]/;

interface Export {
  name: string;
  from: string;
}

/** A name that means the export at each of `places`, and the edits that make it so. */
export function importName(
  source: Source,
  kind: ModuleKind,
  nodes: Node[],
  wanted: Export,
  places: Node[],
): { name: string; edits: Edit[] } {
  const names = nodes.filter((node) => node.type === 'Identifier');
  const imported = names.find((name) => isImportOf(source, name, wanted, places));
  if (imported) return { name: imported.name, edits: [] };

  const taken = new Set(
    source.scopeManager?.scopes.flatMap((scope) => [
      ...scope.variables.map((variable) => variable.name),
      ...scope.references.map((reference) => reference.identifier.name),
    ]),
  );
  let { name } = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted.name}${number}`;
  return { name, edits: [addImport(source, kind, nodes, wanted, name)] };
}

function isImportOf(
  source: Source,
  name: TSESTree.Identifier,
  wanted: Export,
  places: Node[],
): boolean {
  const parent = parentOf(name);
  if (!/^(ImportSpecifier|Property|TSImportEqualsDeclaration)$/.test(parent.type)) return false;
  const variable = variableOf(source, name);
  if (
    variable?.identifiers[0] !== name ||
    fullNameOf(source, name) !== `${wanted.from}:.${wanted.name}`
  )
    return false;
  const isType = [parent, parentOf(parent)].some(
    (each) => Reflect.get(each, 'importKind') === 'type',
  );
  const isReadyAt = (place: Node): boolean =>
    parent.type === 'ImportSpecifier' || name.range[1] < place.range[0];
  return (
    !isType &&
    bodyOf(name) === source.ast &&
    places.every(
      (place) => isReadyAt(place) && variableNamed(source, name.name, place) === variable,
    )
  );
}

function addImport(
  source: Source,
  kind: ModuleKind,
  nodes: Node[],
  wanted: Export,
  name: string,
): Edit {
  const specifier =
    name === wanted.name ? name : `${wanted.name}${kind === 'import' ? ' as' : ':'} ${name}`;
  const sibling = nodes.find(
    (node) =>
      node.type === 'ImportSpecifier' &&
      node.parent.source?.value === wanted.from &&
      Reflect.get(node.parent, 'importKind') !== 'type',
  );
  if (sibling) return insertAt(sibling.range[0], `${specifier}, `);

  // It goes first, so that it is ready even for a function that a circular import calls early.
  const first = source.ast.body.find((node) => !Reflect.get(node, 'directive')) ?? source.ast;
  const { quote, space, semicolon, newline } = styleOf(source, nodes);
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
    if (isShebang || isApart || isTrailing || FILE_COMMENT.test(comment.value)) break;
    start = comment;
  }
  return start.range[0];
}

function styleOf(
  source: Source,
  nodes: Node[],
): Record<'quote' | 'space' | 'semicolon' | 'newline', string> {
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
  if (after?.value === ',') {
    const next = source.getTokenAfter(after, { includeComments: true }) ?? after;
    return [replaceText(binding, ''), { range: [after.range[0], next.range[0]], text: '' }];
  }
  if (before?.value !== ',' || source.commentsExistBetween(before, binding))
    return [replaceText(binding, ''), ...(before?.value === ',' ? [replaceText(before, '')] : [])];
  return [{ range: [before.range[0], binding.range[1]], text: '' }];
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
