// The generated tables hold ascending numbers as their differences. Each is in base 26, with
// letters for digits, and only its last is small: `cBa` is 2 and 26, and so stands for 2 and 28.

import { characterOf } from '../../base/units.js';

const BASE = 26;

export function unpack(packed: string): number[] {
  const numbers: number[] = [];
  let difference = 0;
  for (const letter of packed) {
    difference = difference * BASE + parseInt(letter, 36) - 10;
    if (letter < 'a') continue;
    numbers.push((numbers.at(-1) ?? 0) + difference);
    difference = 0;
  }
  return numbers;
}

/** Two lists in step, which compress better than pairs do. */
interface PrototypeTable {
  /** Packed. */
  codePoints: string;
  /** What each of them passes for, one on each line. */
  prototypes: string;
}

/** The prototype of each character. */
export function unpackPrototypes(table: PrototypeTable): Map<string, string> {
  const prototypes = table.prototypes.split('\n');
  const characters = unpack(table.codePoints).map(characterOf);
  return new Map(characters.map((character, row) => [character, prototypes[row] ?? character]));
}
