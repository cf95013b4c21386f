// What the opaque path, query and fragment states share: they only escape.

import type { EncodeSet } from '../percent/encode-set.js';
import {
  C0_CONTROL_SET,
  FRAGMENT_SET,
  QUERY_SET,
  SPECIAL_QUERY_SET,
} from '../percent/encode-sets.js';
import { lengthOf, LONG_RUN, skip } from '../unicode/units.js';
import { endsPath } from './boundaries.js';
import {
  asciiOutside,
  classesAt,
  NON_ASCII,
  STOPS_FRAGMENT,
  STOPS_OPAQUE_PATH,
  STOPS_QUERY,
  STOPS_SPECIAL_QUERY,
} from './classes.js';
import type { Cursor } from './cursor.js';
import { IN_FRAGMENT, IN_PATH, IN_QUERY } from './record.js';

export interface Component {
  /** Its bit in a record's `nonASCII`. */
  bit: number;
  set: EncodeSet;
  stops: number;
  cleanRun: RegExp;
}

function component(bit: number, set: EncodeSet, stops: number): Component {
  return { bit, set, stops, cleanRun: new RegExp(`${asciiOutside(stops)}*`, 'y') };
}

export const OPAQUE_PATH = component(IN_PATH, C0_CONTROL_SET, STOPS_OPAQUE_PATH);
export const QUERY = component(IN_QUERY, QUERY_SET, STOPS_QUERY);
export const SPECIAL_QUERY = component(IN_QUERY, SPECIAL_QUERY_SET, STOPS_SPECIAL_QUERY);
export const FRAGMENT = component(IN_FRAGMENT, FRAGMENT_SET, STOPS_FRAGMENT);

/** Escapes a component from `index` on. Gives the index of the `?` or `#` that ends it, if any. */
export function parseComponent(cursor: Cursor, index: number, component: Component): number {
  const { input } = cursor;
  const { bit, set, stops, cleanRun } = component;
  if (lengthOf(input) - index >= LONG_RUN) index = skip(cleanRun, input, index);
  let seen = 0;
  while (index < lengthOf(input)) {
    const classes = classesAt(input, index);
    if (!(classes & stops)) {
      seen |= classes;
      index++;
    } else if (endsPath(input, index)) {
      break;
    } else {
      index = cursor.encode(index, set, bit);
    }
  }
  if (seen & NON_ASCII) cursor.nonASCII |= bit;
  return index;
}
