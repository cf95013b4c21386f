// Where the zero-width joiners may stand. https://www.rfc-editor.org/rfc/rfc5892#appendix-A.1

import { codePointAt } from '../base/units.js';
import type { Kind } from './kind.js';

const NON_JOINER = 0x200c;
const JOINER = 0x200d;

export function isJoiner(codePoint: number): boolean {
  return codePoint === NON_JOINER || codePoint === JOINER;
}

/** `kinds` has an entry for each code point of the label. */
export function meetsJoinerRules(label: string, kinds: Kind[]): boolean {
  return Array.from(label).every((character, index) => {
    const codePoint = codePointAt(character, 0);
    if (!isJoiner(codePoint) || kinds[index - 1]?.isVirama) return true;
    return codePoint === NON_JOINER && breaksAJoin(kinds, index);
  });
}

function breaksAJoin(kinds: Kind[], index: number): boolean {
  const before = nearestJoiningType(kinds, index, -1);
  const after = nearestJoiningType(kinds, index, 1);
  return (before === 'L' || before === 'D') && (after === 'R' || after === 'D');
}

/** Looks past what is transparent. */
function nearestJoiningType(
  kinds: Kind[],
  from: number,
  step: 1 | -1,
): Kind['joining'] | undefined {
  let index = from + step;
  while (kinds[index]?.joining === 'T') index += step;
  return kinds[index]?.joining;
}
