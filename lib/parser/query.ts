// The last two states.

import { QUESTION_MARK } from '../unicode/codes.js';
import { isAt, lengthOf } from '../unicode/units.js';
import { FRAGMENT, parseComponent, QUERY, SPECIAL_QUERY } from './component.js';
import type { Cursor } from './cursor.js';

/** Whatever follows a path that ends at `index`. */
export function parseQueryAndFragment(cursor: Cursor, index: number): void {
  if (isAt(cursor.input, index, QUESTION_MARK)) index = parseQuery(cursor, index + 1);
  cursor.queryEnd = cursor.position(index);
  if (index < lengthOf(cursor.input)) parseFragment(cursor, index);
}

/** Query state. Gives the index at which it ends. https://url.spec.whatwg.org/#query-state */
export function parseQuery(cursor: Cursor, index: number): number {
  return parseComponent(cursor, index, cursor.special ? SPECIAL_QUERY : QUERY);
}

/** Fragment state, to the end of the input. https://url.spec.whatwg.org/#fragment-state */
export function parseFragment(cursor: Cursor, index: number): void {
  parseComponent(cursor, index, FRAGMENT);
}
