// The edits that make each read of an `IRI` give what it gave for a `URL`.

import { TWINS } from '../members.js';
import {
  parenthesize,
  renameMember,
  renameProperty,
  replaceText,
  type Edit,
  type Located,
} from '../source/edits.js';
import {
  isDiscarded,
  isWritten,
  keyOf,
  parentOf,
  pathOf,
  unwrapped,
  wrapped,
  type Source,
  type TSESTree,
} from '../source/tree.js';
import { mentionsOn } from './annotations.js';
import type { Group } from './group.js';
import type { Obstacle } from './reasons.js';

export function editsOfUses(source: Source, group: Group): Edit[] | Obstacle {
  const edits: Edit[] = [];
  for (const [value, use] of group.uses) {
    if (use.kind === 'left') return { reason: use.reason, node: value };
    if (use.kind === 'pattern') edits.push(...editsOfPattern(source, use.pattern));
    if (use.kind !== 'member') continue;
    const more = editsOfMember(source, use.member, use.name);
    if (!more) return { reason: 'member', node: use.member };
    edits.push(...more);
  }
  return edits;
}

/** The text that is to name `IRI` in place of `URL`. */
export function mentionsOf(source: Source, { sites, variables, uses }: Group): Located[] {
  const typed = [
    ...[...variables].flatMap((variable) => variable.identifiers),
    ...[...uses].flatMap(([value, { kind }]) =>
      kind === 'tested' || kind === 'alike' ? [] : pathOf(value),
    ),
  ];
  return [
    ...sites.map((site) => site.name),
    ...typed.flatMap((node) => mentionsOn(source, node) ?? []),
  ];
}

function editsOfPattern(source: Source, pattern: TSESTree.ObjectPattern): Edit[] {
  return pattern.properties.flatMap((property) => {
    const twin = TWINS.get(keyOf(property) ?? '');
    return twin && property.type === 'Property' ? renameProperty(source, property, twin) : [];
  });
}

/** A plain setter stays. One that reads first, such as `+=`, must read the twin. */
function editsOfMember(
  source: Source,
  member: TSESTree.MemberExpression,
  name: string,
): Edit[] | undefined {
  const twin = TWINS.get(name);
  if (!twin) return [];
  if (!isWritten(member)) return [renameMember(source, member, twin)];
  const assignment = parentOf(wrapped(member));
  if (assignment.type === 'UpdateExpression') return undefined;
  if (assignment.type !== 'AssignmentExpression') return [];
  const { operator, left, right } = assignment;
  const isLogical = operator === '||=' || operator === '??=';
  // A member is empty exactly where its twin is.
  if (operator === '=' || operator === '&&=' || (isLogical && isDiscarded(assignment))) return [];
  const object = unwrapped(member.object);
  const token = source.getTokenAfter(left, ({ value }) => value === operator);
  if (isLogical || object.type !== 'Identifier' || !token) return undefined;

  const read = `${object.name}${object === member.object ? '' : '!'}.${twin} ${operator.slice(0, -1)}`;
  return [replaceText(token, `= ${read}`), ...parenthesize(right)];
}
