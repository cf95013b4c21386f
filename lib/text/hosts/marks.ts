// Combining marks that cannot be noticed, or that pass for punctuation.

import type { Rule, Rules } from './label.js';

const ACCENTS = '\\u0300-\\u036F';
const TAKE_ACCENTS = '\\p{sc=Latn}\\p{sc=Grek}\\p{sc=Cyrl}';

function forbidsInNFD(source: string): Rule {
  const pattern = new RegExp(source, 'u');
  return ({ decomposed }) => pattern.test(decomposed);
}

export const MARK_RULES: Rules = {
  markTwice: forbidsInNFD('(\\p{Mn})\\p{Mn}{0,30}\\1'),
  hiddenDot: forbidsInNFD('[ijl]\\u0307'),
  markOnDotlessI: forbidsInNFD('ı\\p{M}'),
  strayAccent: forbidsInNFD(`(?<![${TAKE_ACCENTS}${ACCENTS}])[${ACCENTS}]`),
  foreignMarkOnASCII: forbidsInNFD(`[a-z\\d-](?![${ACCENTS}])\\p{M}`),
};
