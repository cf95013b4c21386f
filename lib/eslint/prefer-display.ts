// `iri/prefer-display`: finds an address or a host that is decoded by hand, for people to read.

import type { TSESLint } from '@typescript-eslint/utils';
import { isSerializer } from './members.js';
import { comesFrom, definitionOf, nameTakenAs, fullNameOf } from './source/bindings.js';
import { mergeEdits, replaceText, type Edit } from './source/edits.js';
import { importName, removeUnused } from './source/imports.js';
import { moduleKindOf } from './source/module-kind.js';
import {
  allNodes,
  branchesOf,
  lastNameOf,
  receiverOf,
  type Node,
  type Source,
  type TSESTree,
} from './source/tree.js';
import { IRI, isInstance, URL } from './source/values.js';

const MESSAGES = {
  display:
    'Decoding a whole address throws on `%E9`, and shows bidi overrides. For people to read, use `display` from iri-url/text.',
  displayDomain:
    'Decoding a host shows a forgery as the name that it imitates. For people to read, use `displayDomain` from iri-url/text.',
  use: 'Use {{name}}.',
};

type Context = TSESLint.RuleContext<keyof typeof MESSAGES, []>;

const DECODES_TEXT = /^decodeURI(Component)?$/;
const DECODES_HOST =
  /^((iri-)?url:\.domainToUnicode|(punycode|idna-uts46|tr46)[^:]*:?\.toUnicode)$/;

export const preferDisplay = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Find an address or a host that is decoded by hand' },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  create(context: Context): Record<string, () => void> {
    return { 'Program:exit': () => reportDecoding(context) };
  },
};

function reportDecoding(context: Context): void {
  const { sourceCode: source, filename } = context;
  if (!/decodeURI|toUnicode/i.test(source.text)) return;
  const kind = moduleKindOf(source, filename);

  function report(
    call: TSESTree.CallExpression,
    name: 'display' | 'displayDomain',
    fits: boolean,
  ): void {
    const fix = (): Edit => {
      const imported = importName(source, kind, { name, from: 'iri-url/text' }, call);
      return mergeEdits(source, [
        ...imported.edits,
        replaceText(call.callee, imported.name),
        ...removeUnused(source, [call.callee]),
      ]);
    };
    const canFix = fits && call.arguments.length === 1 && kind !== 'script' && kind !== 'embedded';
    const suggest = canFix ? [{ messageId: 'use' as const, data: { name }, fix }] : [];
    context.report({ node: call, messageId: name, suggest });
  }

  for (const call of allNodes(source)) {
    if (call.type !== 'CallExpression' || !call.arguments[0]) continue;
    const [input] = call.arguments;
    const origin = fullNameOf(source, call.callee) ?? '';
    if (DECODES_TEXT.test(origin) && isWholeAddress(source, input)) {
      report(call, 'display', true);
    } else if (DECODES_HOST.test(origin)) {
      // `displayDomain` refuses a port, and tr46 gives an object.
      const mayHavePort = /^(host|uriHost)$/.test(nameTakenAs(source, input) ?? '');
      report(call, 'displayDomain', !mayHavePort && !origin.startsWith('tr46'));
    } else if (comesFrom(source, input, DECODES_HOST)) {
      report(call, 'displayDomain', false);
    }
  }
}

function isWholeAddress(source: Source, input: Node): boolean {
  return branchesOf(definitionOf(source, input)).some((branch) => {
    if (/^(href|uriHref)$/.test(nameTakenAs(source, branch) ?? '')) return true;
    const object = stringifiedIn(source, branch) ?? branch;
    if (comesFrom(source, object, /^((document\.)?location|document\.URL)$/)) return true;
    return isInstance(source, URL, object) || isInstance(source, IRI, object);
  });
}

/** `a`, for `a.toString()`, `String(a)` and a template of `a` alone. */
function stringifiedIn(source: Source, node: Node): Node | undefined {
  if (node.type === 'TemplateLiteral') {
    const isBare = node.quasis.length === 2 && node.quasis.every(({ value }) => value.raw === '');
    return isBare ? node.expressions[0] : undefined;
  }
  if (node.type !== 'CallExpression') return undefined;
  if (isSerializer(lastNameOf(node.callee) ?? '')) return receiverOf(node);
  return fullNameOf(source, node.callee) === 'String' ? node.arguments[0] : undefined;
}
