// The IDNA mapping table and the properties of valid code points, unpacked on first use.

import { characterOf } from '../base/units.js';
import { KINDS, RUN_KINDS, RUN_LENGTHS } from './generated/kinds.js';
import { MAPPING_DELTAS, MAPPING_GAPS, MAPPING_LENGTHS } from './generated/mappings.js';
import type { Kind } from './kind.js';

const BASE = 45;
const LAST_DIGIT_ZERO = 0x23;
const OTHER_DIGIT_ZERO = LAST_DIGIT_ZERO + BASE;

/** The place in `KINDS` of what is not valid. */
const NOT_VALID = 0;

export class Tables {
  readonly #mappings = unpackMappings();
  readonly #kinds = unpackKinds(this.#mappings.keys());

  /** `undefined` for a code point that is mapped, ignored or disallowed. */
  kindOf(codePoint: number): Kind | undefined {
    return KINDS[this.#kinds[codePoint] ?? NOT_VALID];
  }

  /** What a mapped or ignored code point becomes. */
  mappingOf(codePoint: number): string | undefined {
    return this.#mappings.get(codePoint);
  }
}

let unpacked: Tables | undefined;

export function loadTables(): Tables {
  return (unpacked ??= new Tables());
}

/**
 * Each mapping has a gap from the code point before it, a length, and for each of its own code
 * points a signed distance from the one that last stood in that place.
 */
function unpackMappings(): Map<number, string> {
  const mappings = new Map<number, string>();
  const lengths = unpackNumbers(MAPPING_LENGTHS);
  const deltas = unpackNumbers(MAPPING_DELTAS).map(signed);
  const targets: number[] = [];
  let source = 0;
  let next = 0;
  unpackNumbers(MAPPING_GAPS).forEach((gap, index) => {
    let mapping = '';
    for (let place = 0; place < (lengths[index] as number); place++) {
      const target = (targets[place] ?? 0) + (deltas[next++] as number);
      targets[place] = target;
      mapping += characterOf(target);
    }
    source += gap;
    mappings.set(source, mapping);
  });
  return mappings;
}

/** For each code point, a place in `KINDS`. The runs take no notice of those that are mapped. */
function unpackKinds(mapped: Iterable<number>): Uint8Array {
  const lengths = unpackNumbers(RUN_LENGTHS);
  const kinds = new Uint8Array(lengths.reduce((sum, length) => sum + length));
  let start = 0;
  unpackNumbers(RUN_KINDS).forEach((kind, index) => {
    const end = start + (lengths[index] as number);
    kinds.fill(kind, start, end);
    start = end;
  });
  for (const codePoint of mapped) kinds[codePoint] = NOT_VALID;
  return kinds;
}

/** Numbers have their low digit first, and the last digit of each has an alphabet of its own. */
function unpackNumbers(packed: string): number[] {
  const numbers = [];
  for (let index = 0, number = 0, weight = 1; index < packed.length; index++) {
    const unit = packed.charCodeAt(index);
    if (unit >= OTHER_DIGIT_ZERO) {
      number += (unit - OTHER_DIGIT_ZERO) * weight;
      weight *= BASE;
    } else {
      numbers.push(number + (unit - LAST_DIGIT_ZERO) * weight);
      number = 0;
      weight = 1;
    }
  }
  return numbers;
}

/** Makes 0, 1, 2, 3 into 0, -1, 1, -2. */
function signed(number: number): number {
  return number % 2 === 0 ? number / 2 : -(number + 1) / 2;
}
