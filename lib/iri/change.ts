// How a change reaches an IRI: wholly, or not at all.

import { stringOf } from '../checks/arguments.js';
import { MAX_LENGTH } from '../checks/sizes.js';
import type { URLRecord } from '../parser/record.js';
import { setSearch, type Setter } from '../parser/setters.js';
import { lengthOf } from '../unicode/units.js';
import { addGuard, needsGuard, removeGuard } from './http-guard.js';
import { checkedSearchOf } from './live-query.js';
import { liveQueryOf, remember, STATE, unlessReadOnly, type Stateful } from './state.js';

/** With `hasNewQuery`, `searchParams` follows. */
export function store(iri: Stateful, url: URLRecord, hasNewQuery: boolean): void {
  const isGuarded = needsGuard(url.nonASCII);
  const query = liveQueryOf(iri[STATE]);
  const search = query && hasNewQuery ? checkedSearchOf(url) : undefined;
  if (query) remember(url, undefined, query);
  unlessReadOnly(() => {
    if (!isGuarded || addGuard(iri)) iri[STATE] = url;
    return iri[STATE] === url;
  });
  if (!isGuarded) removeGuard(iri);
  if (search !== undefined) query?.reset(search);
}

/** A value that would take `href` past the size limit is ignored, as any bad value is. */
export function change(iri: Stateful, setter: Setter, value: unknown): void {
  const text = stringOf(value);
  if (lengthOf(text) > MAX_LENGTH) return;
  const url = iri[STATE];
  const changed = setter(url, text);
  const isWithinLimit = lengthOf(changed.href) <= Math.max(MAX_LENGTH, lengthOf(url.href));
  if (changed !== url && isWithinLimit) store(iri, changed, setter === setSearch);
}
