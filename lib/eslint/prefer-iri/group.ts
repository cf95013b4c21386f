// Sites whose objects can meet, in a variable or an expression, are swapped together or not at all.

import { readsOf, variableOf, writesOf } from '../source/bindings.js';
import {
  branchesOf,
  isDiscarded,
  isNullish,
  outermostOf,
  parentOf,
  pathOf,
  targetOf,
  type Node,
  type Source,
  type Variable,
} from '../source/tree.js';
import { mentionsOn } from './annotations.js';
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
  const grouped = new Set<Node>();
  return sites.flatMap((site) => {
    if (grouped.has(site.call)) return [];
    const group = groupAround(source, site);
    for (const { call } of group.sites) grouped.add(call);
    return [group];
  });
}

function groupAround(source: Source, first: Site): Group {
  const group: Group = { sites: [], variables: new Set(), uses: new Map() };
  if (first.kind === 'canParse') return { ...group, sites: [first] };
  const values = new Set<Node>([first.call]);

  function addBranches(node: Node): void {
    for (const branch of branchesOf(node)) if (!isNullish(branch)) values.add(branch);
  }

  /** False where the node is no variable whose values are all in sight. */
  function addVariable(name: Node): boolean {
    const variable = variableOf(source, name);
    if (variable && group.variables.has(variable)) return true;
    if (!variable || !isPlainVariable(source, variable)) return false;
    group.variables.add(variable);
    for (const read of readsOf(variable)) if (!writtenValueOf(read)) values.add(read);
    for (const write of writesOf(variable)) {
      addBranches(writtenValueOf(write) ?? write);
      const assignment = parentOf(write);
      if (assignment.type === 'AssignmentExpression' && !isDiscarded(assignment))
        values.add(assignment);
    }
    return true;
  }

  function follow(value: Node): Use {
    const site = siteOf(source, value);
    if (site && site.kind !== 'canParse') group.sites.push(site);
    else if (!addVariable(value.type === 'AssignmentExpression' ? value.left : value)) return MIXED;

    const use = useOf(source, value);
    if (use.kind === 'tested' || use.kind === 'alike' || use.kind === 'left') return use;
    if (use.kind === 'variable' && !addVariable(use.target)) return MIXED;
    // In `(ours ?? theirs).href`, the other needs a `uriHref` too.
    addBranches(outermostOf(value));
    // `text && new URL(text)` can be an empty string, which has a `search` and no `uriSearch`.
    const isPlain = (step: Node): boolean =>
      Reflect.get(step, 'operator') !== '&&' && !!mentionsOn(source, step);
    return pathOf(value).every(isPlain) ? use : MIXED;
  }

  for (const value of values) group.uses.set(value, follow(value));
  return group;
}

/** The expression that a write gives to its variable, unless that is out of sight. */
function writtenValueOf(write: Node): Node | undefined {
  const parent = parentOf(write);
  const value: Node | undefined = Reflect.get(parent, 'init') ?? Reflect.get(parent, 'right');
  return value && targetOf(value) === write ? value : undefined;
}

function isPlainVariable(source: Source, variable: Variable): boolean {
  const isDeclaredPlainly = variable.defs.every(
    ({ name, node }) =>
      node.type === 'VariableDeclarator' &&
      node.id === name &&
      !node.parent.declare &&
      mentionsOn(source, name),
  );
  const isInType = readsOf(variable).some((read) =>
    /^TS(TypeQuery|QualifiedName)$/.test(parentOf(read).type),
  );
  return isDeclaredPlainly && !isInType && writesOf(variable).every(writtenValueOf);
}
