// TypeScript forgets what it knew of `hash` when that is set, but not what it knew of `uriHash`.

import { TWINS } from '../members.js';
import { comesFrom } from '../source/bindings.js';
import {
  isWritten,
  keyOf,
  lineageOf,
  parentOf,
  wrapped,
  type Node,
  type Source,
} from '../source/tree.js';
import type { Group } from './group.js';
import type { Obstacle } from './reasons.js';

const LOOP = /^(For|While|DoWhile)/;
const TESTS_OR_ASSERTS =
  /^(Expression|If|While|DoWhile|For)Statement|^(Conditional|Logical|Unary)|Declarator$/;

/** Finds a component that may be narrowed, then set, then read. */
export function staleNarrowingIn(source: Source, group: Group): Obstacle | undefined {
  const accesses = [...group.uses.values()].flatMap((use): Node[] => {
    if (use.kind === 'pattern') return use.pattern.properties;
    return use.kind === 'member' && TWINS.has(use.name) ? [use.member] : [];
  });
  const node = accesses.filter(isWritten).find((write) => {
    const assignment = parentOf(wrapped(write));
    const loop = lineageOf(write).findLast(({ type }) => LOOP.test(type));
    const reads = accesses.filter((each) => keyOf(each) === keyOf(write) && !isWritten(each));
    const narrowings = reads.filter(
      (read) => read.range[0] < (loop ?? assignment).range[1] && mayNarrow(source, read),
    );
    const from = loop ? loop.range[0] : assignment.range[1];
    return narrowings.length > 0 && reads.some((read) => read.range[0] >= from);
  });
  return node && { reason: 'narrowed', node };
}

/** Any function may be a type guard or an assertion, as `assert.equal` is. */
function mayNarrow(source: Source, read: Node): boolean {
  const parent = parentOf(wrapped(read));
  if (parent.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
  if (parent.type !== 'CallExpression') return parent.type.startsWith('Switch');
  const isLogged = comesFrom(source, parent.callee, /^console\./);
  return !isLogged && TESTS_OR_ASSERTS.test(parentOf(wrapped(parent)).type);
}
