// Sites whose objects can meet, in a variable or an expression, are swapped together or not at all.

import { writesOf } from '../source/bindings.js';
import {
  branchesOf,
  isDiscarded,
  isNullish,
  outermostOf,
  parentOf,
  type Node,
  type Source,
  type Variable,
} from '../source/tree.js';
import { writtenValueOf, type Holders } from './holders.js';
import { siteOf, type Site } from './sites.js';
import { useOf, type Use } from './uses.js';

export interface Group {
  sites: Site[];
  variables: Set<Variable>;
  /** Each expression that gives one of the objects, and what is done with it there. */
  uses: Map<Node, Use>;
}

export function groupOf(source: Source, holders: Holders, first: Site): Group {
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
      else use = { kind: 'escape' };
    } else if (use.kind === 'member' || use.kind === 'pattern') {
      // In `(ours ?? theirs).href` the read must stay, so it must be given a `URL`.
      const whole = outermostOf(value);
      if (holders.isOurs(whole)) addBranches(whole);
      else use = { kind: 'escape' };
    }
    group.uses.set(value, use);
  }
  return group;
}
