// Sites whose objects can meet, in a variable or an expression, are swapped together or not at all.

import { isComponent, isSerializer } from '../members.js';
import { writesOf } from '../source/bindings.js';
import {
  branchesOf,
  callOf,
  isDiscarded,
  isNullish,
  isWritten,
  keyOf,
  outermostOf,
  parentOf,
  type Node,
  type Source,
  type Variable,
} from '../source/tree.js';
import { writtenValueOf, type Holders } from './holders.js';
import { listsOf } from './params.js';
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
      else use = useAmongOthers(use);
    } else if (use.kind === 'looseEquality') {
      // Objects are compared by identity, and one that is not ours cannot be this one.
      if (holders.isOurs(use.other) && holders.isOurs(outermostOf(value)))
        use = { kind: 'identity' };
      else if (!branchesOf(use.other).some((branch) => holders.behind(branch)))
        use = { kind: 'lent', reader: use.comparison };
    }
    group.uses.set(value, use);
    for (const list of listsOf(source, use) ?? [])
      if (list.type === 'Identifier') group.uses.set(list, { kind: 'params', list });
  }
  return group;
}

/** A copy will do for what only reads a string from it. */
function useAmongOthers(use: Use & { kind: 'member' | 'pattern' }): Use {
  if (use.kind === 'member') {
    const call = isSerializer(use.name) ? callOf(use.member) : undefined;
    const isRead = call || (isComponent(use.name) && !isWritten(use.member));
    return isRead ? { kind: 'lent', reader: call ?? use.member } : { kind: 'escape' };
  }
  const isPlain = (value: Node): boolean =>
    value.type === 'Identifier' ||
    (value.type === 'AssignmentPattern' && value.right.type === 'Literal' && isPlain(value.left));
  const isRead = use.pattern.properties.every(
    (each) => each.type === 'Property' && isComponent(keyOf(each) ?? '') && isPlain(each.value),
  );
  return isRead ? { kind: 'lent', reader: use.pattern } : { kind: 'escape' };
}
