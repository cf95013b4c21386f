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
    return use.kind === 'member' ? [use.member] : [];
  });
  const reads = accesses.filter((each) => TWINS.has(keyOf(each) ?? '') && !isWritten(each));
  const narrowings = reads.filter((read) => mayNarrow(source, read));
  const changes = accesses.filter((each) => isWritten(each) || keyOf(each) === 'searchParams');

  const node = changes.find((change) => {
    const loop = lineageOf(change).findLast(({ type }) => LOOP.test(type));
    const [, end] = (loop ?? parentOf(wrapped(change))).range;
    const isReadAgain = (name: string | undefined): boolean =>
      reads.some((read) => keyOf(read) === name && read.range[0] >= (loop?.range[0] ?? end));
    return narrowings.some(
      (read) =>
        read.range[0] < end &&
        (keyOf(read) === keyOf(change) || isInNamedCondition(read)) &&
        isReadAgain(keyOf(read)),
    );
  });
  return node && { reason: 'narrowed', node };
}

/** `const isBare = u.uriHash === ''` narrows wherever it is tested, as the twin is read-only. */
function isInNamedCondition(read: Node): boolean {
  const [, ...above] = lineageOf(wrapped(read));
  const owner = above.find(({ type }) => !/^(Binary|Logical|Unary)Expression$/.test(type));
  return owner?.type === 'VariableDeclarator';
}

/** Any function may be a type guard or an assertion, as `assert.equal` is. */
function mayNarrow(source: Source, read: Node): boolean {
  const parent = parentOf(wrapped(read));
  if (parent.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
  if (parent.type !== 'CallExpression') return parent.type.startsWith('Switch');
  const isLogged = comesFrom(source, parent.callee, /^console\./);
  return !isLogged && TESTS_OR_ASSERTS.test(parentOf(wrapped(parent)).type);
}
