// Which letters with a mark or a stroke are letters of their own in a language.

import { normalizeText } from '../base/nfc.js';

/** Whether `marked` is a letter of its own, and not `plain` with an accent. */
export type LetterTest = (marked: string, plain: string) => boolean;

/** What the collations of CLDR 48 sort apart, for an engine that does not have them. */
// prettier-ignore
const OWN_LETTERS: [languages: string, letters: string][] = [
  ['az tr', 'çğİöşü'], ['be', 'ёў'], ['bs hr sl sr-latn', 'čćđšž'], ['cs', 'čřšž'],
  ['da', 'äåöőøüű'], ['dsb', 'čćěłńŕšśžź'], ['eo', 'ĉĝĥĵŝŭ'], ['es fil gl', 'ñ'], ['et', 'äõöšüž'],
  ['fi', 'äåöøü'], ['fo kl nb nn no', 'äåęöőøüű'], ['haw', 'ø'], ['hsb', 'čćěłřšžź'],
  ['hu', 'öőüű'], ['ig', 'ịṅọụ'], ['is', 'áäåéíóöøúý'], ['kk ky', 'ё'], ['ku', 'çéêíîşùúû'],
  ['lkt', 'čǧȟšž'], ['lt', 'čšž'], ['lv', 'āčēģīķļņōŗšūž'], ['mk', 'ѓќ'], ['mt', 'ċġħż'],
  ['pl', 'ąćęłńóśźż'], ['ro', 'ăâîșşțţ'], ['se', 'áãȧäåčđǧǩńñôõöőǫøšüűžǯ'], ['sk', 'äčôřšž'],
  ['smn', 'àáâãäåčđńñöøšž'], ['sq', 'çë'], ['sv', 'äåęôöőøüű'], ['tk', 'äçňöşüýž'], ['tn', 'êôš'],
  ['uk', 'ї'], ['vi', 'ăâđêôơư'], ['wo', 'àéëñó'], ['yo', 'ẹọṣ'],
];

/** All other languages have `й` for a letter. */
const WITHOUT_SHORT_I = /^(?:mk|sr(?!-latn)|bs-cyrl)(?:-|$)/;

/** Small letters that are written above another. */
const COMBINING_LETTER = /[\u0363-\u036F\u1ABF-\u1AC0\u1ACC-\u1ACE\u1DCA\u1DD2-\u1DF4]/;

export function letterTest(locale: string): LetterTest {
  if (typeof globalThis.Intl?.Collator !== 'function') return tabulatedTest(locale.toLowerCase());
  // For a language that the engine does not know, it would otherwise follow the machine's.
  const { compare } = new Intl.Collator([locale, 'en'], { sensitivity: 'base' });
  return (marked, plain) => compare(marked, plain) !== 0;
}

function tabulatedTest(locale: string): LetterTest {
  const isOfLocale = (language: string): boolean => `${locale}-`.startsWith(`${language}-`);
  const own = OWN_LETTERS.find(([languages]) => languages.split(' ').some(isOfLocale))?.[1] ?? '';
  const letters = new Set(WITHOUT_SHORT_I.test(locale) ? own : `${own}й`);
  return (marked) => {
    const letter = normalizeText(marked, 'NFC');
    return (
      letters.has(letter) || letters.has(letter.toLowerCase()) || COMBINING_LETTER.test(marked)
    );
  };
}
