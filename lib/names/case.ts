// Unicode's full case folding, from the engine's case mappings.

import { normalizeText } from '../base/nfc.js';

export const DOTLESS_I = '\u0131';

// Upper case would merge the dotless i with `i`, which is another letter.
const ALL_BUT_DOTLESS_I = new RegExp(`[^${DOTLESS_I}]+`, 'g');

// An accent takes the place of the dot, so `Î` is the capital of `î` in Turkish too.
const MARKED_DOTLESS_I = new RegExp(`${DOTLESS_I}(?=\\p{M})`, 'gu');

// In NFD the marks below a letter come before its dot.
const DOTTED_CAPITAL_I = /I([\u0316-\u0333]{0,30})\u0307/g;

// Not asked of `toLocaleLowerCase`, which on an engine with no `Intl` ignores the language.
const TURKIC = /^(?:tr|tur|az|aze|azj)(?:-|$)/i;

/** Whether the language has the dotless i as a letter, with `I` as its capital. */
export function hasDotlessI(locale: string): boolean {
  return TURKIC.test(locale);
}

/** Makes a function that gives one text for all that differ only in case and normalization. */
export function caseFolder(locale: string): (text: string) => string {
  // Case folding depends on the language only where `I` is the capital of the dotless i.
  const isTurkic = hasDotlessI(locale);
  return (text) => {
    const decomposed = normalizeText(text, 'NFD');
    const lower = (isTurkic ? withSmallTurkicI(decomposed) : decomposed).toLowerCase();
    // The way through upper case unites `ß` with `ss`, and the two small sigmas.
    const folded = lower.replace(ALL_BUT_DOTLESS_I, (run) => run.toUpperCase().toLowerCase());
    return normalizeText(folded, 'NFC');
  };
}

function withSmallTurkicI(decomposed: string): string {
  return decomposed
    .replace(DOTTED_CAPITAL_I, 'i$1')
    .replaceAll('I', DOTLESS_I)
    .replace(MARKED_DOTLESS_I, 'i');
}
