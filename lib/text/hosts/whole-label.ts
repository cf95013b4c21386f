// Labels in one script that can be read, as a whole, as ASCII.

import { asciiLookOf, isDelimiter } from '../characters/look-alikes.js';
import { isLatin, scriptsOf } from '../characters/scripts.js';
import type { Label, Rules } from './label.js';

/** The ASCII top-level domains where a script is at home. All rows but the first are Chromium's. */
const COUNTRY_DOMAINS: Record<string, string> = {
  Arab: 'ae af bh dz eg iq ir jo kw lb ly ma om pk ps qa sa sd sy tn ye',
  Armn: 'am',
  Cyrl: 'bg by kz ru su ua uz',
  Ethi: 'er et',
  Geor: 'ge',
  Grek: 'gr',
  Hebr: 'il',
  Mymr: 'mm',
  Thai: 'th',
};

/** Chromium's look-alikes of Latin that the confusables lack, and Greek ε, ς and χ. */
const NEARLY_LATIN = new RegExp(
  '[кмптъыьюηκτωεςχէլიოძხ\\u05D3\\u05D7ሠሰስበነተከዕዘጠፐડટ૧೧ധനറடபทนบพรหเแดลปฟมခဂထပ၂ၜ]',
);

/** Chromium's look-alikes of digits, as far as a label may hold them, and Myanmar's three. */
const NEARLY_A_NUMBER = /^[\d\-θ२২૨೩೭շзҙӡउওਤ૩ဒ၃ვპੜკճ৪૭]+$/;

/** Common words of look-alikes that spell nothing in Latin letters, as Chromium has them. */
const HARMLESS_WORDS = 'астро как коса курс парк покраска пхукет сахарок секс театр укроп'.split(
  ' ',
);

const RUSSIAN_LETTER = /[а-яё]/;

function isHomeDomain(topLevel: string, script: string): boolean {
  return (
    [...topLevel].some((character) => scriptsOf(character).includes(script)) ||
    (COUNTRY_DOMAINS[script]?.split(' ').includes(topLevel) ?? false)
  );
}

function passesForASCII(letter: string): boolean {
  return asciiLookOf(letter) !== undefined || NEARLY_LATIN.test(letter);
}

/** Many small letters, such as Cyrillic в and н, have the shape of their capitals. */
function passesInEitherCase(letter: string): boolean {
  return [letter.toLowerCase(), letter.toUpperCase()].some(passesForASCII);
}

function lettersOf({ runs }: Label): string[] {
  return runs.flatMap((run) => run.characters.map(({ text }) => text));
}

function imitatesLatin(label: Label): boolean {
  const { text, runs, topLevel } = label;
  const [run] = runs;
  if (!run || runs.length > 1 || isLatin(run) || HARMLESS_WORDS.includes(text)) return false;
  if (run.scripts.some((script) => isHomeDomain(topLevel, script))) return false;
  const letters = lettersOf(label);
  // Too many Russian words, москва among them, consist of look-alikes of capitals.
  const isRussian = letters.every((letter) => RUSSIAN_LETTER.test(letter));
  return letters.every(isRussian ? passesForASCII : passesInEitherCase);
}

export const WHOLE_LABEL_RULES: Rules = {
  onlyDelimiters: (label) =>
    label.runs.length > 0 && lettersOf(label).every((letter) => isDelimiter(asciiLookOf(letter))),
  onlyDigits: ({ text }) => NEARLY_A_NUMBER.test(text),
  onlyLookAlikes: imitatesLatin,
};
