// A `URLSearchParams` for engines that have none, or a shim.
// https://url.spec.whatwg.org/#interface-urlsearchparams

import { requireArguments, stringOf } from '../base/arguments.js';
import { wellFormed } from '../base/characters.js';
import { typeError } from '../base/errors.js';
import { TextBuilder } from '../base/splicer.js';
import { compareUnits } from '../base/units.js';
import { URI_FORM_SET } from '../percent/encode-sets.js';
import { decodedPairsOf, formEncode } from '../percent/form.js';
import { describeObject, INSPECT, type Inspect } from './interop.js';

export type Pair = [name: string, value: string];

/** WebIDL's `USVString`. */
export function scalarValuesOf(value: unknown): string {
  return wellFormed(stringOf(value));
}

export class ParamList {
  #pairs: Pair[];

  constructor(init: unknown = '') {
    this.#pairs =
      typeof init === 'object' && init !== null
        ? pairsOfObject(init)
        : parseForm(scalarValuesOf(init));
  }

  /** It is static, so that it is no part of what users see on `searchParams`. */
  static reset(list: ParamList, search: string): void {
    list.#pairs = parseForm(search);
  }

  get size(): number {
    return this.#pairs.length;
  }

  append(name: string, value: string): void {
    requireArguments(2, arguments.length);
    this.#pairs.push([scalarValuesOf(name), scalarValuesOf(value)]);
  }

  delete(name: string, value: string | undefined = undefined): void {
    requireArguments(1, arguments.length);
    const matches = matcherOf(name, value);
    this.#pairs = this.#pairs.filter((pair) => !matches(pair));
  }

  get(name: string): string | null {
    requireArguments(1, arguments.length);
    return this.#pairs.find(matcherOf(name))?.[1] ?? null;
  }

  getAll(name: string): string[] {
    requireArguments(1, arguments.length);
    return this.#pairs.filter(matcherOf(name)).map((pair) => pair[1]);
  }

  has(name: string, value: string | undefined = undefined): boolean {
    requireArguments(1, arguments.length);
    return this.#pairs.some(matcherOf(name, value));
  }

  /** It takes the place of the first pair with its name, and the others go. */
  set(name: string, value: string): void {
    requireArguments(2, arguments.length);
    const pair: Pair = [scalarValuesOf(name), scalarValuesOf(value)];
    const matches = matcherOf(pair[0]);
    const first = this.#pairs.findIndex(matches);
    this.#pairs[first < 0 ? this.#pairs.length : first] = pair;
    this.#pairs = this.#pairs.filter((other) => other === pair || !matches(other));
  }

  sort(): void {
    this.#pairs.sort((a, b) => compareUnits(a[0], b[0]));
  }

  forEach(
    callback: (value: string, name: string, list: this) => void,
    thisArg: unknown = undefined,
  ): void {
    if (typeof callback !== 'function')
      throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a function');
    for (const [name, value] of this) callback.call(thisArg, value, name, this);
  }

  entries(): IterableIterator<Pair> {
    return this.#iterate(([name, value]) => [name, value]);
  }

  keys(): IterableIterator<string> {
    return this.#iterate((pair) => pair[0]);
  }

  values(): IterableIterator<string> {
    return this.#iterate((pair) => pair[1]);
  }

  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }

  /** By index, as the list may change on the way. It is no generator, which a `break` would end. */
  #iterate<T>(read: (pair: Pair) => T): IterableIterator<T> {
    let index = 0;
    const next = (): IteratorResult<T> => {
      const pair = this.#pairs[index];
      if (!pair) return { value: undefined, done: true };
      index++;
      return { value: read(pair), done: false };
    };
    const iterator = { next, [Symbol.iterator]: () => iterator };
    // The prototype of all built-in iterators, which has `map` and the like where the engine does.
    return Object.setPrototypeOf(iterator, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
  }

  toString(): string {
    const text = new TextBuilder();
    for (const [name, value] of this.#pairs) {
      text.add(
        `${text.isEmpty ? '' : '&'}${formEncode(name, URI_FORM_SET)}=${formEncode(value, URI_FORM_SET)}`,
      );
    }
    return `${text}`;
  }

  get [Symbol.toStringTag](): string {
    return 'URLSearchParams';
  }

  /** One that is inherited from the platform's list would refuse this object. */
  [INSPECT](_depth: unknown, options: unknown, inspect?: Inspect): string {
    return describeObject('URLSearchParams', [...this], options, inspect);
  }
}

function matcherOf(name: unknown, value?: unknown): (pair: Pair) => boolean {
  const wantedName = scalarValuesOf(name);
  const wantedValue = value === undefined ? value : scalarValuesOf(value);
  return (pair) => pair[0] === wantedName && (wantedValue === undefined || pair[1] === wantedValue);
}

function parseForm(search: string): Pair[] {
  return [...decodedPairsOf(search.replace(/^\?/, ''))];
}

/** A sequence of pairs, or a record. */
function pairsOfObject(init: object): Pair[] {
  const entries =
    Symbol.iterator in init ? (init as Iterable<Iterable<unknown>>) : Object.entries(init);
  return Array.from(entries, (entry) => {
    const pair = typeof entry === 'object' ? Array.from(entry ?? [], scalarValuesOf) : [];
    if (pair.length !== 2)
      throw typeError('ERR_INVALID_ARG_TYPE', 'Expected pairs of a name and a value');
    return pair as Pair;
  });
}
