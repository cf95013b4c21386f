// The shapes in which `editQuery` takes its changes, brought to one.

import { typeError } from '../base/errors.js';
import { MAX_PAIRS, tooLong } from '../base/limits.js';
import { textOfValue, type ComponentValue } from './component.js';

type Change = ComponentValue | Iterable<ComponentValue> | null | undefined;

/**
 * For each name, its new value or values, or null to remove it (undefined leaves it alone).
 * Or a function that is given each pair, decoded, and says whether to keep it.
 */
export type QueryChanges<Names extends PropertyKey = string> =
  | { readonly [Name in Names]?: Change }
  | ReadonlyMap<string, Change>
  | URLSearchParams
  | ((name: string, value: string) => boolean);

export function valuesByName(changes: object): Map<string, ComponentValue[]> {
  const values = new Map<string, ComponentValue[]>();
  if (isSearchParams(changes)) {
    changes.forEach((value, name) => {
      if (!values.has(name)) values.set(name, []);
      values.get(name)?.push(value);
    });
  } else {
    for (const [name, change] of entriesOf(changes)) {
      if (change !== undefined)
        values.set(textOfValue(name), change === null ? [] : listOf(change));
    }
  }
  return values;
}

/** By its methods, as a shim may have no tag. */
function isSearchParams(value: unknown): value is URLSearchParams {
  const params = value as Partial<URLSearchParams> | null | undefined;
  return typeof params?.getAll === 'function' && typeof params.sort === 'function';
}

function entriesOf(changes: object): Iterable<[string, Change]> {
  // `Object.entries` would find nothing in a `Set`, and the wrong thing in an array.
  const tag = Object.prototype.toString.call(changes);
  if (tag === '[object Object]') return Object.entries(changes);
  if (tag === '[object Map]') return changes as Map<string, Change>;
  throw typeError(
    'ERR_INVALID_ARG_TYPE',
    'The changes to a query must be a plain object, a Map, a URLSearchParams or a function',
  );
}

function listOf(change: ComponentValue | Iterable<ComponentValue>): ComponentValue[] {
  if (!isList(change)) return [change];
  const list = [];
  for (const value of change) {
    if (Array.isArray(value)) {
      throw typeError(
        'ERR_INVALID_ARG_TYPE',
        'A list of values cannot hold lists or pairs, as a Map does',
      );
    }
    // A generator may never end.
    if (list.push(value) > MAX_PAIRS)
      throw tooLong('a name has more values than the limit of 4 Mi');
  }
  return list;
}

/** A string, a `Buffer` and a `URLSearchParams` can be iterated too, but each stands for its text. */
function isList(change: unknown): change is Iterable<ComponentValue> {
  if (typeof change !== 'object' || change === null || !(Symbol.iterator in change)) return false;
  const isBuffer = ArrayBuffer.isView(change) && 'readUInt8' in change;
  return !(change instanceof String || isBuffer || isSearchParams(change));
}
