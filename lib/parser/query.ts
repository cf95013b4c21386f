// The last two states.

import { EncodeSet } from '../percent/encode-set.js';
import { FRAGMENT_SET, QUERY_SET, SPECIAL_QUERY_SET } from '../percent/encode-sets.js';
import { QUESTION_MARK } from '../unicode/codes.js';
import { position } from '../unicode/splicer.js';
import { isAt, lengthOf } from '../unicode/units.js';
import { IN_FRAGMENT, IN_QUERY } from './bits.js';
import type { Cursor } from './cursor.js';
import { encodeComponent } from './escaping.js';
import type { URLRecord } from './record.js';

/**
 * Query state and fragment state, for whatever follows a path that ends at `index`.
 * https://url.spec.whatwg.org/#query-state
 * https://url.spec.whatwg.org/#fragment-state
 */
export function parseQueryAndFragment(cursor: Cursor, index: number): undefined {
  if (isAt(cursor.input, index, QUESTION_MARK)) {
    index = encodeComponent(cursor, index, querySetOf(cursor), IN_QUERY);
  }
  cursor.queryEnd = position(cursor, index);
  if (index < lengthOf(cursor.input)) encodeComponent(cursor, index, FRAGMENT_SET, IN_FRAGMENT);
}

export function querySetOf(url: URLRecord): EncodeSet {
  return url.special ? SPECIAL_QUERY_SET : QUERY_SET;
}
