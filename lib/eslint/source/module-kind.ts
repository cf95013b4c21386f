// How a file can load this package, if it can. ESLint calls every `.js` file a module, so ask the file.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { readsOf } from './bindings.js';
import { allNodes, bodyOf, parentOf, type Node, type Source } from './tree.js';

export type ModuleKind = 'import' | 'require' | 'importEquals' | 'script' | 'embedded';

const COMMONJS_GLOBALS = /^(require|module|exports|__dirname|__filename)$/;
const BROWSER_GLOBALS = /^(window|document|self|location|navigator|importScripts|define|chrome)$/;

function isTypeScript(source: Source, filename: string): boolean {
  return (
    /\.[cm]?tsx?$/.test(filename) || allNodes(source).some((node) => node.type.startsWith('TS'))
  );
}

/** JavaScript is checked too, where a comment asks for it or `checkJs` reads its JSDoc. */
export function mayBeTypeChecked(source: Source, filename: string): boolean {
  const hasTypes = ({ value }: { value: string }): boolean =>
    /@(ts-check|import)\b|@\w+\s+\{/.test(value);
  return isTypeScript(source, filename) || source.getAllComments().some(hasTypes);
}

export function moduleKindOf(source: Source, filename: string): ModuleKind {
  const extension = extname(filename);
  if (/^\.(vue|svelte|astro|html?)$/.test(extension)) return 'embedded';
  if (/^\.m[jt]s$/.test(extension) || allNodes(source).some(isModuleSyntax)) return 'import';
  if (extension === '.cjs') return 'require';
  if (extension === '.cts' || allNodes(source).some(isTypeScriptCommonJS)) return 'importEquals';

  const isTyped = isTypeScript(source, filename);
  const commonJS = globalsUsed(source, COMMONJS_GLOBALS);
  if (commonJS.some(isUsedWithoutCommonJS)) return 'script';
  if (commonJS.length > 0) return isTyped ? 'import' : 'require';

  const isOnDisk = existsSync(filename);
  if (isOnDisk && looksLikeScript(source)) return 'script';
  if (source.ast.sourceType !== 'module')
    return source.scopeManager?.scopes[1]?.block === source.ast ? 'require' : 'script';
  return isOnDisk && extension === '.js' && !isInModulePackage(filename) ? 'require' : 'import';
}

/** `typeof module` is asked by code that also runs where there is none, and `require([…])` is AMD's. */
function isUsedWithoutCommonJS(name: Node): boolean {
  const parent = parentOf(name);
  if (parent.type === 'CallExpression') return parent.arguments[0]?.type === 'ArrayExpression';
  return parent.type === 'UnaryExpression';
}

function isModuleSyntax(node: Node): boolean {
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await))
    return bodyOf(node).type === 'Program';
  return /^(Import|Export\w+)Declaration$/.test(node.type) && node.parent?.type === 'Program';
}

function isTypeScriptCommonJS(node: Node): boolean {
  return node.type === 'TSExternalModuleReference' || node.type === 'TSExportAssignment';
}

function globalsUsed(source: Source, names: RegExp): Node[] {
  return (source.scopeManager?.scopes ?? [])
    .flatMap((scope) => scope.references)
    .filter(({ identifier, resolved }) => names.test(identifier.name) && !resolved?.defs.length)
    .map(({ identifier }) => identifier);
}

/** It talks to a browser, or declares something that only another script could use. */
function looksLikeScript(source: Source): boolean {
  const declared = (source.scopeManager?.scopes ?? [])
    .filter((scope) => scope.block === source.ast)
    .flatMap((scope) => scope.variables.filter((variable) => variable.defs.length > 0));
  if (globalsUsed(source, BROWSER_GLOBALS).length > 0) return true;
  const isForNode = source.text.startsWith('#!') || globalsUsed(source, /^process$/).length > 0;
  return !isForNode && declared.some((variable) => readsOf(variable).length === 0);
}

function isInModulePackage(path: string): boolean {
  const folder = dirname(resolve(path));
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return folder !== resolve(path) && isInModulePackage(folder);
  try {
    return JSON.parse(readFileSync(manifest, 'utf8').trim()).type === 'module';
  } catch {
    // Node runs nothing under such a manifest, so either answer will do.
    return false;
  }
}
