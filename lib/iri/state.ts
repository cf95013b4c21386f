// An IRI's state is a record. A change makes a new one, so a change that fails leaves no trace.

import { typeError } from '../checks/errors.js';
import { Memo } from '../parser/memo.js';
import type { URLRecord } from '../parser/record.js';
import { uriHrefOf } from '../parser/serialize.js';
import type { LiveQuery } from './live-query.js';

/** An own property: a `Proxy` does not pass `#private` state on, nor does deep equality see it. */
export const STATE = Symbol('IRI');

export interface Stateful {
  [STATE]: URLRecord;
}

export function rememberedURIHref(url: URLRecord): string {
  if (url.nonASCII === 0) return url.href;
  let uriHref = url.memo.uriHref();
  if (!uriHref) remember(url, (uriHref = uriHrefOf(url)), liveQueryOf(url));
  return uriHref;
}

/** What is behind `searchParams`, once that has been read. */
export function liveQueryOf(url: URLRecord): LiveQuery | undefined {
  return url.memo.query() as LiveQuery | undefined;
}

export function remember(url: URLRecord, uriHref?: string, query?: LiveQuery): void {
  try {
    url.memo = new Memo(uriHref, query);
  } catch {
    // An IRI that is frozen all the way down remembers nothing, and can still be read.
  }
}

/** `change` says whether it took, as outside strict mode a refused assignment throws nothing. */
export function unlessReadOnly(change: () => unknown): void {
  try {
    if (change()) return;
  } catch {
    // In strict mode, it does.
  }
  throw typeError('ERR_READ_ONLY', 'The IRI is frozen or sealed');
}
