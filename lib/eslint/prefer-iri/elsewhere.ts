// A function that is sent elsewhere as text leaves the file's imports behind.

import { comesFrom, readsOfCode, readsOfKey } from '../source/bindings.js';
import { aliasesOf, reachedFrom, readsOfElements } from '../source/flow.js';
import { isMadeString, isPartOfURL } from '../source/strings.js';
import {
  callOf,
  isCall,
  isFunction,
  keyOf,
  lastNameOf,
  memberOf,
  parentOf,
  targetOf,
  type Node,
  type Source,
} from '../source/tree.js';

/** The methods by which browser drivers, extensions, test runners and worker pools take one. */
const RUNS_ELSEWHERE =
  /^(evaluate\w*|\${0,2}eval|addInitScript|waitForFunction|exec(ute\w*)?|origin|ClientFunction|mock|hoisted|serialize|\w*[wW]orker(Fn|ize)|useWorker|greenlet)$/;

const verdicts = new WeakMap<Node, boolean>();

export function mayRunElsewhere(source: Source, node: Node): boolean {
  if (!isFunction(node) && !/^Class(Declaration|Expression)$/.test(node.type)) return false;
  if (!verdicts.has(node)) verdicts.set(node, isTakenAsText(source, node));
  return verdicts.get(node) === true;
}

function isTakenAsText(source: Source, code: Node): boolean {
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
  const reads = readsOfKey(source, place && !isAccessor ? keyOf(place) : undefined);
  return reads.filter((read) => !isPartOfURL(source, read));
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
  const [callback] = callOf(memberOf(node) ?? node)?.arguments ?? [];
  if (callback && comesFrom(source, callback, /^String$/)) return true;
  const call = parentOf(node);
  if (!isCall(call) || call.callee === node) return false;
  return (
    RUNS_ELSEWHERE.test(lastNameOf(call.callee) ?? '') ||
    comesFrom(source, call.callee, /^Function\.prototype\.toString\./)
  );
}
