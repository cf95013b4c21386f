// A function that is sent elsewhere as text leaves the file's imports behind.

import { comesFrom, readsOfCode, readsOfName } from '../source/bindings.js';
import { aliasesOf, reachedFrom, readsOfElements } from '../source/flow.js';
import { isMadeString, isPartOfURL } from '../source/strings.js';
import {
  isCall,
  keyOf,
  lastNameOf,
  memberOf,
  nodesKeyed,
  parentOf,
  targetOf,
  type Node,
  type Source,
} from '../source/tree.js';

/** The methods by which browser drivers, extensions, test runners and worker pools take one. */
const RUNS_ELSEWHERE =
  /^(evaluate\w*|\${0,2}eval|addInitScript|waitForFunction|exec(ute\w*)?|origin|ClientFunction|mock|hoisted|serialize)$/;

/** `code` is a function or a class. */
export function mayRunElsewhere(source: Source, code: Node): boolean {
  const values = reachedFrom([code, ...readsOfCode(source, code)], (node) => [
    ...aliasesOf(source, node),
    ...takenByName(source, node),
    ...holdersOf(source, node).flatMap((holder) => takenFrom(source, holder)),
  ]);
  return values.some(
    (value) =>
      isMadeString(source, value) ||
      [value, ...holdersOf(source, value)].some((node) => isSent(source, node)),
  );
}

/** For a value that is put under a key. Its owner cannot always be followed, so any owner counts. */
function takenByName(source: Source, value: Node): Node[] {
  const parent = parentOf(value);
  const isAccessor = /^[gs]et$/.test(Reflect.get(parent, 'kind'));
  const place = Reflect.get(parent, 'value') === value ? parent : targetOf(value);
  return nodesKeyed(source, place && !isAccessor ? keyOf(place) : undefined).flatMap((node) => {
    if (node.type === 'MemberExpression') return isPartOfURL(source, node) ? [] : node;
    const isDestructured = node.type === 'Property' && node.parent.type === 'ObjectPattern';
    return isDestructured ? readsOfName(source, node.value) : [];
  });
}

/** What is taken from an object or a list by an index, a loop or a callback. */
function takenFrom(source: Source, holder: Node): Node[] {
  const parent = parentOf(holder);
  if (isCall(parent) && comesFrom(source, parent.callee, /^Object\.(values|entries)$/))
    return takenFrom(source, parent);
  const member = memberOf(holder);
  return member?.computed ? [member] : readsOfElements(source, holder);
}

/** The expressions that give the object or the list in which the value is written. */
function holdersOf(source: Source, value: Node): Node[] {
  const parent = parentOf(value);
  const literal = parent.type === 'Property' ? parent.parent : parent;
  return /^(Object|Array)Expression$/.test(literal.type) ? aliasesOf(source, literal) : [];
}

function isSent(source: Source, node: Node): boolean {
  const call = parentOf(node);
  if (!isCall(call) || call.callee === node) return false;
  return (
    RUNS_ELSEWHERE.test(lastNameOf(call.callee) ?? '') ||
    comesFrom(source, call.callee, /^Function\.prototype\.toString\./)
  );
}
