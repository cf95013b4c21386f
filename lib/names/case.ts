// Unicode's full case folding, from the engine's case mappings.

import { normalizeText } from '../unicode/normalization.js';

export const DOTLESS_I = '\u0131';

// Upper case would merge the dotless i with `i`, which is another letter.
const ALL_BUT_DOTLESS_I = new RegExp(`[^${DOTLESS_I}]+`, 'g');

// An accent takes the place of the dot, so `Î` is the capital of `î` in Turkish too.
const MARKED_DOTLESS_I = new RegExp(`${DOTLESS_I}(?=\\p{M})`, 'gu');

/** Whether the language has the dotless i as a letter, with `I` as its capital. */
export function hasDotlessI(locale: string): boolean {
  return 'I'.toLocaleLowerCase(locale) === DOTLESS_I;
}

/** Makes a function that gives one text for all that differ only in case and normalization. */
export function caseFolder(locale: string): (text: string) => string {
  // Case folding depends on the language only where `I` is the capital of the dotless i.
  const isTurkic = hasDotlessI(locale);
  return (text) => {
    const decomposed = normalizeText(text, 'NFD');
    const lower = isTurkic
      ? decomposed.toLocaleLowerCase(locale).replace(MARKED_DOTLESS_I, 'i')
      : decomposed.toLowerCase();
    // The way through upper case unites `ß` with `ss`, and the two small sigmas.
    const folded = lower.replace(ALL_BUT_DOTLESS_I, (run) => run.toUpperCase().toLowerCase());
    return normalizeText(folded, 'NFC');
  };
}
