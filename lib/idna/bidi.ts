// The Bidi Rule. https://www.rfc-editor.org/rfc/rfc5893#section-2

import type { Kind } from './kind.js';

/** One such character puts every label of its domain under the rule. */
export function isRightToLeft({ bidi }: Kind): boolean {
  return bidi === 'R' || bidi === 'AN';
}

/** An empty label meets it. */
export function meetsBidiRule(label: Kind[]): boolean {
  const direction = label[0]?.bidi ?? 'L';
  if (direction !== 'L' && direction !== 'R') return false;

  let last: Kind['bidi'] = direction;
  let digits: 'EN' | 'AN' | undefined;
  for (const kind of label) {
    const { bidi } = kind;
    const goesAgainst = direction === 'L' ? isRightToLeft(kind) : bidi === 'L';
    if (goesAgainst || bidi === 'other') return false;
    if ((bidi === 'EN' || bidi === 'AN') && (digits ??= bidi) !== bidi) return false;
    if (bidi !== 'NSM') last = bidi;
  }
  return last !== 'neutral';
}
