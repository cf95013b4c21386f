import { typeError } from '../base/errors.js';
import { withinShortLimit } from '../base/limits.js';
import { Catalog } from './catalog.js';
import { segmentText } from './segment.js';
import type { LookupResult, NameIndexOptions } from './types.js';

/** A `#private` field, here or in what this holds, could not be reached through a `Proxy`. */
const CATALOG = Symbol('catalog');

/**
 * Matches a requested path segment to a local name, however it is spelled (draft §4.6).
 *
 * @example
 * const index = new NameIndex();
 * index.add('caf\u00E9', 1);
 * index.lookup('cafe%CC%81'); // { status: 'found', name: 'café', value: 1, via: 'canonical' }
 */
export class NameIndex<T = unknown> {
  /** @internal */
  readonly [CATALOG]: Catalog<T>;

  constructor(options?: NameIndexOptions) {
    this[CATALOG] = new Catalog(options);
  }

  /** The number of names. */
  get size(): number {
    return this[CATALOG].values.size;
  }

  /**
   * Adds a name, which is never decoded, or gives a new value to one that is there. Returns the
   * other names that it aliases under the index's rules (draft §6), so that a site can refuse it.
   *
   * @example
   * const index = new NameIndex({ ignoreCase: true });
   * index.add('Popular', 1); // []
   * index.add('popular', 2); // ['Popular']
   */
  add(name: string, value: T): string[] {
    return this[CATALOG].add(checkedName(name), value);
  }

  /** Removes exactly this name, and tells whether it was there. */
  delete(name: string): boolean {
    return this[CATALOG].delete(checkedName(name));
  }

  /**
   * Finds the name for a segment as it was requested, whose escapes are decoded exactly once.
   * The first step that matches any name decides, and it never picks one of several.
   *
   * @example
   * const index = new NameIndex({ ignoreAccents: true });
   * index.add('côte', 1);
   * index.add('coté', 2);
   * index.lookup('cote'); // { status: 'ambiguous', candidates: ['coté', 'côte'] }
   */
  lookup(segment: string | Uint8Array): LookupResult<T> {
    return this[CATALOG].lookup(segmentText(segment));
  }

  /**
   * The value of exactly this name, which is not decoded.
   *
   * @example
   * const index = new NameIndex({ ignoreCase: true });
   * index.add('Popular', 1);
   * index.get('Popular'); // 1
   * index.has('popular'); // false
   */
  get(name: string): T | undefined {
    return this[CATALOG].values.get(name);
  }

  /** Whether exactly this name is there. */
  has(name: string): boolean {
    return this[CATALOG].values.has(name);
  }

  /** The names, in the order in which they were added. */
  keys(): IterableIterator<string> {
    return this[CATALOG].values.keys();
  }

  values(): IterableIterator<T> {
    return this[CATALOG].values.values();
  }

  entries(): IterableIterator<[name: string, value: T]> {
    return this[CATALOG].values.entries();
  }

  [Symbol.iterator](): IterableIterator<[name: string, value: T]> {
    return this[CATALOG].values.entries();
  }

  forEach(callback: (value: T, name: string, index: this) => void, thisArg?: unknown): void {
    if (typeof callback !== 'function')
      throw typeError('ERR_INVALID_ARG_TYPE', `Expected a function, not ${typeof callback}`);
    for (const [name, value] of this[CATALOG].values) callback.call(thisArg, value, name, this);
  }
}

function checkedName(name: string): string {
  if (typeof name !== 'string')
    throw typeError('ERR_INVALID_ARG_TYPE', `Expected a string as name, not ${typeof name}`);
  return withinShortLimit(name);
}
