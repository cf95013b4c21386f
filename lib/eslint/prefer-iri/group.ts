// Sites whose objects can meet, in a variable or an expression, are swapped together or not at all.

import { writesOf } from '../source/bindings.js';
import {
  branchesOf,
  isDiscarded,
  isNullish,
  keyOf,
  outermostOf,
  parentOf,
  pathOf,
  type Node,
  type Source,
  type Variable,
} from '../source/tree.js';
import { Holders, writtenValueOf } from './holders.js';
import { siteOf, type Site } from './sites.js';
import { useOf, type Use } from './uses.js';

export interface Group {
  sites: Site[];
  variables: Set<Variable>;
  /** Each expression that gives one of the objects, and what is done with it there. */
  uses: Map<Node, Use>;
}

const MIXED: Use = { kind: 'left', reason: 'mixed' };

export function groupSites(source: Source, sites: Site[]): Group[] {
  const holders = new Holders(source);
  const grouped = new Set<Node>();
  return sites.flatMap((site) => {
    if (grouped.has(site.call)) return [];
    const group = groupAround(source, holders, site);
    for (const { call } of group.sites) grouped.add(call);
    return [group];
  });
}

function groupAround(source: Source, holders: Holders, first: Site): Group {
  if (first.kind === 'canParse') return { sites: [first], variables: new Set(), uses: new Map() };
  const group: Group = { sites: [], variables: new Set(), uses: new Map() };
  const values = new Set<Node>([first.call]);

  function addBranches(node: Node): void {
    for (const branch of branchesOf(node)) if (!isNullish(branch)) values.add(branch);
  }

  function addVariable(variable: Variable | undefined): void {
    if (!variable || group.variables.has(variable)) return;
    group.variables.add(variable);
    for (const reference of variable.references)
      if (reference.isReadOnly()) values.add(reference.identifier);
    for (const write of writesOf(variable)) {
      addBranches(writtenValueOf(write) ?? write);
      const assignment = parentOf(write);
      if (assignment.type === 'AssignmentExpression' && !isDiscarded(assignment))
        values.add(assignment);
    }
  }

  for (const value of values) {
    const site = siteOf(source, value);
    if (site) group.sites.push(site);
    else addVariable(holders.behind(value));

    let use = useOf(source, value);
    if (use.kind === 'variable') {
      const holder = holders.behind(use.target);
      if (holder) addVariable(holder);
      else use = MIXED;
    } else if (use.kind === 'member' || use.kind === 'pattern') {
      // In `(ours ?? theirs).href`, the other has no `uriHref`.
      const whole = outermostOf(value);
      if (holders.isOurs(whole)) addBranches(whole);
      else use = MIXED;
    }
    group.uses.set(value, use);
  }

  // `text && new URL(text)` can be an empty string, which has a `search` and no `uriSearch`.
  const uses = [...group.uses];
  const falsy = uses.find(([value, { kind }]) => kind !== 'tested' && pathOf(value).some(isAnd));
  if (falsy && uses.some(([, use]) => readsSearch(use))) group.uses.set(falsy[0], MIXED);
  return group;
}

function isAnd(node: Node): boolean {
  return node.type === 'LogicalExpression' && node.operator === '&&';
}

function readsSearch(use: Use): boolean {
  if (use.kind === 'pattern') return use.pattern.properties.map(keyOf).includes('search');
  return use.kind === 'member' && use.name === 'search';
}
