// An IRI's state is a record. A change makes a new one, so a change that fails leaves no trace.

import { stringOf } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { MAX_LENGTH } from '../base/limits.js';
import { lengthOf } from '../base/units.js';
import type { URLRecord } from '../url/record.js';
import { uriHrefOf } from '../url/serialize.js';
import { setSearch, type Setter } from '../url/setters.js';

// Own properties: a `Proxy` does not pass `#private` state on, nor does deep equality see it.
export const RECORD = Symbol('record');
export const MEMO = Symbol('memo');

export interface Stateful {
  [RECORD]: URLRecord;
  [MEMO]: Memo;
}

/** What stands behind `searchParams`, as the state sees it. */
export interface QueryObject {
  readonly params: URLSearchParams;
  /** Checks the query of a new record, and gives what then makes the list follow it. */
  prepareReset(url: URLRecord): () => void;
}

/** What an IRI remembers, which is no part of its address. All is private, so any two are deeply equal. */
export class Memo {
  #serialized: URLRecord | undefined;
  #uriHref = '';
  #query: QueryObject | undefined;

  uriHrefOf(url: URLRecord): string {
    if (url !== this.#serialized) {
      this.#uriHref = uriHrefOf(url);
      this.#serialized = url;
    }
    return this.#uriHref;
  }

  /** https://url.spec.whatwg.org/#concept-url-query-object */
  get query(): QueryObject | undefined {
    return this.#query;
  }

  set query(query: QueryObject) {
    this.#query = query;
  }
}

/** Most IRIs never need a memo, and share this one, which stays empty. */
export const NO_MEMO = new Memo();

const memosOfFrozen = new WeakMap<Stateful, Memo>();

export function memoOf(iri: Stateful): Memo {
  if (iri[MEMO] !== NO_MEMO) return iri[MEMO];
  try {
    iri[MEMO] = new Memo();
  } catch {
    // It is frozen. `Object.isFrozen` would cost every IRI a tenth of its first `uriHref`.
  }
  if (iri[MEMO] !== NO_MEMO) return iri[MEMO];
  if (!memosOfFrozen.has(iri)) memosOfFrozen.set(iri, new Memo());
  return memosOfFrozen.get(iri) as Memo;
}

export function rememberedURIHref(iri: Stateful): string {
  return memoOf(iri).uriHrefOf(iri[RECORD]);
}

/** With `hasNewQuery`, `searchParams` follows. */
export function store(iri: Stateful, url: URLRecord, hasNewQuery: boolean): void {
  const resetQuery = hasNewQuery ? iri[MEMO].query?.prepareReset(url) : undefined;
  try {
    iri[RECORD] = url;
  } catch {
    // It is found out below, as a bundle that is not in strict mode throws nothing.
  }
  if (iri[RECORD] !== url) throw readOnly();
  resetQuery?.();
}

/** A value that would take `href` past the size limit is ignored, as any bad value is. */
export function change(iri: Stateful, setter: Setter, value: unknown): void {
  const text = stringOf(value);
  if (lengthOf(text) > MAX_LENGTH) return;
  const url = iri[RECORD];
  const changed = setter(url, text);
  const isWithinLimit = lengthOf(changed.href) <= Math.max(MAX_LENGTH, lengthOf(url.href));
  if (changed !== url && isWithinLimit) store(iri, changed, setter === setSearch);
}

export function readOnly(): TypeError {
  return typeError('ERR_READ_ONLY', 'The IRI is frozen or sealed');
}
