// `iri/prefer-iri`: swaps `URL` for `IRI` wherever the program then gives the same bytes.

import type { TSESLint } from '@typescript-eslint/utils';
import { mergeEdits, replaceText, type Edit } from '../source/edits.js';
import { importName, removeUnused } from '../source/imports.js';
import { mayBeTypeChecked, moduleKindOf } from '../source/module-kind.js';
import { allNodes, parentOf, type Node, type Source } from '../source/tree.js';
import { holdChecksTogether } from './checks.js';
import { expectsError, isDisabled } from './directives.js';
import { groupSites, type Group } from './group.js';
import { staleNarrowingIn } from './narrowing.js';
import { REASONS, type Obstacle } from './reasons.js';
import { editsOfUses, mentionsOf } from './rewrite.js';
import { obstacleToSite, siteOf, uncalledMethodsIn, type Site } from './sites.js';

type Context = TSESLint.RuleContext<'swap' | 'left', []>;

export const preferIRI = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Swap URL for IRI wherever the program then gives the same bytes' },
    fixable: 'code',
    schema: [],
    messages: {
      swap: 'Use IRI in place of URL.',
      left: 'This URL is left as it is: {{reason}}{{place}}.',
    },
  },
  create(context: Context): Record<string, () => void> {
    return { 'Program:exit': () => reportSwaps(context) };
  },
};

function reportSwaps(context: Context): void {
  const { sourceCode: source, filename } = context;
  if (!source.text.includes('URL')) return;
  for (const node of uncalledMethodsIn(source))
    reportLeft(context, node, { reason: 'uncalled', node });
  const sites = allNodes(source).flatMap((node) => siteOf(source, node) ?? []);
  const [first] = sites;
  if (!first) return;

  const kind = moduleKindOf(source, filename);
  const isTyped = mayBeTypeChecked(source, filename);

  function obstacleTo(site: Site): Obstacle | undefined {
    const { call: node } = site;
    if (isDisabled(source, context.id, node)) return { reason: 'disabled', node };
    if (kind === 'script' || kind === 'embedded') return { reason: kind, node };
    if (expectsError(source, node)) return { reason: 'expectsError', node };
    return obstacleToSite(source, site);
  }

  const groups = groupSites(source, sites);
  const edits = new Map<Group, Edit[]>();
  const obstacles = new Map<Group, Obstacle>();
  for (const group of groups) {
    const outcome =
      group.sites.map(obstacleTo).find(Boolean) ??
      exportOf(group) ??
      (isTyped ? staleNarrowingIn(source, group) : undefined) ??
      editsOfUses(source, group);
    if ('reason' in outcome) obstacles.set(group, outcome);
    else edits.set(group, outcome);
  }
  holdChecksTogether(source, groups, obstacles);
  for (const [group, obstacle] of obstacles)
    for (const { call } of group.sites) reportLeft(context, call, obstacle);

  const swapped = groups.filter((group) => !obstacles.has(group));
  const imported = importName(source, kind, { name: 'IRI', from: 'iri-url' }, first.call);
  // Each fix needs the import, and ESLint would apply one such fix a pass, for ten passes at most.
  // So every report has the same fix, which swaps the whole file.
  const fix = mergeEdits(source, [
    ...imported.edits,
    ...swapped.flatMap((group) => edits.get(group) ?? []),
    ...renameClass(source, swapped, imported.name),
  ]);
  for (const { call } of swapped.flatMap((group) => group.sites))
    context.report({ node: call, messageId: 'swap', fix: () => fix });
}

function exportOf(group: Group): Obstacle | undefined {
  const node = [...group.variables]
    .flatMap(({ defs }) => defs.map((definition) => parentOf(definition.node)))
    .find((declaration) => parentOf(declaration).type === 'ExportNamedDeclaration');
  return node && { reason: 'exported', node };
}

function renameClass(source: Source, groups: Group[], name: string): Edit[] {
  const mentions = groups.flatMap((group) => mentionsOf(source, group));
  const code = mentions.filter((mention): mention is Node => 'type' in mention);
  return [...mentions.map((mention) => replaceText(mention, name)), ...removeUnused(source, code)];
}

function reportLeft(context: Context, call: Node, { reason, node }: Obstacle): void {
  // There is nothing to be done about these, so a report would only be noise.
  if (reason === 'asset' && node === call && !context.settings['iri/explain']) return;
  const { line } = node.loc.start;
  const place = line === call.loc.start.line ? '' : ` (line ${line})`;
  context.report({ node: call, messageId: 'left', data: { reason: REASONS[reason], place } });
}
