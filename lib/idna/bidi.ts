// The Bidi Rule. https://www.rfc-editor.org/rfc/rfc5893#section-2

import type { Kind } from './kind.js';

/** One such character puts every label of its domain under the rule. */
export function isRightToLeft({ bidi }: Kind): boolean {
  return bidi === 'R' || bidi === 'AN';
}

/** For a label that is not empty. */
export function meetsBidiRule(label: Kind[]): boolean {
  const classes = label.map(({ bidi }) => bidi).filter((bidi) => bidi !== 'NSM');
  const last = classes[classes.length - 1];
  if (classes.includes('other')) return false;

  switch (label[0]?.bidi) {
    case 'R': {
      const mixesDigits = classes.includes('EN') && classes.includes('AN');
      return !classes.includes('L') && last !== 'neutral' && !mixesDigits;
    }
    case 'L':
      return !label.some(isRightToLeft) && last !== 'neutral';
    default:
      return false;
  }
}
