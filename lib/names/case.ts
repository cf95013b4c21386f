// Unicode's full case folding, from the engine's case mappings.

import { normalizeText } from '../unicode/normalization.js';

const DOTLESS_I = '\u0131';

// Upper case would merge the dotless i with `i`, which is another letter.
const ALL_BUT_DOTLESS_I = new RegExp(`[^${DOTLESS_I}]+`, 'g');

/** Makes a function that gives one text for all that differ only in case and normalization. */
export function caseFolder(locale: string): (text: string) => string {
  // Case folding depends on the language only where `I` is the capital of the dotless i.
  const isTurkic = 'I'.toLocaleLowerCase(locale) === DOTLESS_I;
  return (text) => {
    const decomposed = normalizeText(text, 'NFD');
    const lower = isTurkic ? decomposed.toLocaleLowerCase(locale) : decomposed.toLowerCase();
    // The way through upper case unites `ß` with `ss`, and the two small sigmas.
    const folded = lower.replace(ALL_BUT_DOTLESS_I, (run) => run.toUpperCase().toLowerCase());
    return normalizeText(folded, 'NFC');
  };
}
