// `iri/prefer-iri`: swaps `URL` for `IRI` wherever the program then gives the same bytes.

import type { TSESLint } from '@typescript-eslint/utils';
import { merge, replace, replaceCode, type Edit } from '../source/edits.js';
import { nodesOf, parentOf, type Node, type Source } from '../source/tree.js';
import { expectsError, isDisabled } from './directives.js';
import { groupOf, type Group } from './group.js';
import { Holders } from './holders.js';
import { importClass, removeUnused } from './imports.js';
import { isTypeScript, moduleKindOf } from './module-kind.js';
import { REASONS, type Obstacle } from './reasons.js';
import { Rewrite } from './rewrite.js';
import { isPassedMethod, siteChecker, siteOf, type Site } from './sites.js';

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
    return { 'Program:exit': () => check(context) };
  },
};

function check(context: Context): void {
  const { sourceCode: source, filename } = context;
  if (!source.text.includes('URL')) return;
  const nodes = nodesOf(source);
  for (const node of nodes)
    if (isPassedMethod(source, node)) reportLeft(context, node, { reason: 'uncalled', node });
  const sites = nodes.flatMap((node) => siteOf(source, node) ?? []);
  if (sites.length === 0) return;

  const kind = moduleKindOf(source, filename, nodes);
  const groups = groupsOf(source, sites);
  const places = groups.flatMap((group) => [
    ...group.sites.map((site) => site.call),
    ...group.uses.keys(),
    ...[...group.variables].flatMap((variable) => variable.identifiers),
  ]);
  const imported = importClass(source, kind, nodes, places);
  const file = { source, isTypeScript: isTypeScript(filename, nodes), className: imported.name };
  const checkSite = siteChecker(source, nodes);

  function obstacleTo(site: Site): Obstacle | undefined {
    const { call: node } = site;
    if (isDisabled(source, context.id, node)) return { reason: 'disabled', node };
    if (kind === 'script' || kind === 'embedded') return { reason: kind, node };
    if (expectsError(source, node)) return { reason: 'expectsError', node };
    return checkSite(site);
  }

  const swapped: Site[] = [];
  const rewrites: Rewrite[] = [];
  for (const group of groups) {
    const rewrite = new Rewrite(file, group);
    const obstacle =
      group.sites.map(obstacleTo).find(Boolean) ?? exportOf(group) ?? rewrite.obstacle;
    if (obstacle) {
      for (const site of group.sites) reportLeft(context, site.call, obstacle);
    } else {
      swapped.push(...group.sites);
      rewrites.push(rewrite);
    }
  }

  // Each fix needs the import, and ESLint would apply one such fix a pass, for ten passes at most.
  // So every report has the same fix, which swaps the whole file.
  const fix = merge(source, [...imported.edits, ...editsOf(source, rewrites, imported.name)]);
  for (const { call } of swapped) context.report({ node: call, messageId: 'swap', fix: () => fix });
}

function groupsOf(source: Source, sites: Site[]): Group[] {
  const holders = new Holders(source);
  const grouped = new Set<Node>();
  return sites.flatMap((site) => {
    if (grouped.has(site.call)) return [];
    const group = groupOf(source, holders, site);
    for (const { call } of group.sites) grouped.add(call);
    return [group];
  });
}

function exportOf(group: Group): Obstacle | undefined {
  const declarations = [...group.variables].flatMap(({ defs }) =>
    defs.map(({ node }) => parentOf(node)),
  );
  const node = [...declarations, ...group.uses.keys()].find((each) =>
    /^Export(NamedDeclaration|Specifier)$/.test(parentOf(each).type),
  );
  return node && { reason: 'exported', node };
}

function editsOf(source: Source, rewrites: Rewrite[], className: string): Edit[] {
  const mentions = rewrites.flatMap((rewrite) => rewrite.mentions);
  const code = mentions.filter((mention) => 'type' in mention);
  return [
    ...rewrites.flatMap((rewrite) => rewrite.edits),
    ...mentions.flatMap((mention) =>
      'type' in mention ? replaceCode(source, mention, className) : [replace(mention, className)],
    ),
    ...removeUnused(source, code),
  ];
}

function reportLeft(context: Context, call: Node, { reason, node }: Obstacle): void {
  // There is nothing to be done about these, so a report would only be noise.
  if (reason === 'asset' && node === call && !context.settings['iri/explain']) return;
  const { line } = node.loc.start;
  const place = line === call.loc.start.line ? '' : ` (line ${line})`;
  context.report({ node: call, messageId: 'left', data: { reason: REASONS[reason], place } });
}
