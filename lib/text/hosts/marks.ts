// Combining marks that cannot be noticed, or that pass for punctuation.

import type { Rule, Rules } from './label.js';

const ACCENTS = '\\u0300-\\u036F';
const TAKE_ACCENTS = '\\p{sc=Latn}\\p{sc=Grek}\\p{sc=Cyrl}';

function forbids(source: string): Rule {
  const pattern = new RegExp(source, 'u');
  return ({ decomposed }) => pattern.test(decomposed);
}

export const MARK_RULES: Rules = {
  markTwice: forbids('(\\p{Mn})\\p{Mn}{0,30}\\1'),
  hiddenDot: forbids('[ijl]\\u0307'),
  markOnDotlessI: forbids('ı\\p{M}'),
  strayAccent: forbids(`(?<![${TAKE_ACCENTS}${ACCENTS}])[${ACCENTS}]`),
  foreignMarkOnASCII: forbids(`[a-z\\d-](?![${ACCENTS}])\\p{M}`),
};
