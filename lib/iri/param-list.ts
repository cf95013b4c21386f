// A `URLSearchParams` for engines that have none, or a shim. Its changes come through
// `LiveParams`, which has checked their arguments. https://url.spec.whatwg.org/#interface-urlsearchparams

import { requireArguments, stringOf } from '../checks/arguments.js';
import { typeError } from '../checks/errors.js';
import { URI_FORM_SET } from '../percent/encode-sets.js';
import { formDecode, formEncode, pairsOf } from '../percent/form.js';
import { wellFormed } from '../unicode/code-points.js';
import { appendPair, setPair, sortPairs, type Pair } from './pairs.js';

export function scalarValuesOf(value: unknown): string {
  return wellFormed(stringOf(value));
}

export class ParamList {
  #pairs: Pair[] = [];

  constructor(search: string) {
    ParamList.reset(this, search);
  }

  /** It is static, so that it is no part of what users see on `searchParams`. */
  static reset(list: ParamList, search: string): void {
    list.#pairs = Array.from(
      pairsOf(search.slice(1)),
      (pair) => pair.map((text) => formDecode(text, 'replace')) as Pair,
    );
  }

  get size(): number {
    return this.#pairs.length;
  }

  append(name: string, value: string): void {
    appendPair(this.#pairs, [wellFormed(name), wellFormed(value)]);
  }

  delete(name: string, value?: string): void {
    this.#pairs = this.#pairs.filter(
      (pair) => pair[0] !== name || (value !== undefined && pair[1] !== value),
    );
  }

  get(name: string): string | null {
    requireArguments(1, arguments.length);
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): string[] {
    requireArguments(1, arguments.length);
    name = scalarValuesOf(name);
    return this.#pairs.filter((pair) => pair[0] === name).map((pair) => pair[1]);
  }

  has(name: string, value: string | undefined = undefined): boolean {
    requireArguments(1, arguments.length);
    const values = this.getAll(name);
    return value === undefined ? values.length > 0 : values.includes(scalarValuesOf(value));
  }

  set(name: string, value: string): void {
    this.#pairs = setPair(this.#pairs, [wellFormed(name), wellFormed(value)]);
  }

  sort(): void {
    sortPairs(this.#pairs);
  }

  forEach(
    callback: (value: string, name: string, list: this) => void,
    thisArg: unknown = undefined,
  ): void {
    if (typeof callback !== 'function')
      throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a function');
    for (const [name, value] of this) callback.call(thisArg, value, name, this);
  }

  /** By index, as the list may be changed on the way. */
  *entries(): Generator<Pair, void> {
    for (let index = 0, pair; (pair = this.#pairs[index]); index++) yield [...pair];
  }

  *keys(): Generator<string, void> {
    for (const pair of this) yield pair[0];
  }

  *values(): Generator<string, void> {
    for (const pair of this) yield pair[1];
  }

  [Symbol.iterator](): Generator<Pair, void> {
    return this.entries();
  }

  toString(): string {
    return this.#pairs
      .map((pair) => pair.map((text) => formEncode(text, URI_FORM_SET)).join('='))
      .join('&');
  }

  get [Symbol.toStringTag](): string {
    return 'URLSearchParams';
  }
}
