// Labels in one script that can be read, as a whole, as ASCII.

import { asciiLookOf, isDelimiter } from '../characters/look-alikes.js';
import { isLatin, RECOMMENDED, scriptsOf, shared, type ScriptRun } from '../characters/scripts.js';

/** The ASCII top-level domains of the countries that write each script. */
const COUNTRY_DOMAINS: Record<string, string> = {
  Arab: 'ae af bh dz eg iq ir jo kw lb ly ma om pk ps qa sa sd sy tn ye',
  Armn: 'am',
  Cyrl: 'bg by kg kz mk mn rs ru su tj ua uz',
  Ethi: 'er et',
  Geor: 'ge',
  Grek: 'cy gr',
  Hebr: 'il',
  Mymr: 'mm',
  Thai: 'th',
};

/** Letters that pass for Latin, most of them noted by Chromium, that the confusables lack. */
const NEARLY_LATIN = new RegExp(
  '[пъыьюԍԗεηκςτχωէլյւიოძხჽ\\u05D3\\u05D7ሠሰስበነተከዕዘጠፐบพเแခဂငထပടധനറடபડટ]',
);
const NEARLY_A_NUMBER = /^[\d\-θзҙӡ२૨੨੩૩౩೩౨୨၃ვპ]+$/;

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

/** Many small letters, such as Cyrillic к and т, have the shape of their capitals. */
function passesInEitherCase(letter: string): boolean {
  return [letter.toLowerCase(), letter.toUpperCase()].some(passesForASCII);
}

/** `run` holds all the letters of `label`. */
export function imitatesASCII(label: string, run: ScriptRun, topLevel: string): boolean {
  const letters = run.characters.map(({ text }) => text);
  if (letters.every((letter) => isDelimiter(asciiLookOf(letter)))) return true;
  if (isLatin(run) || run.scripts.some((script) => isHomeDomain(topLevel, script))) return false;
  if (NEARLY_A_NUMBER.test(label)) return true;
  // Too many Russian words, москва among them, consist of look-alikes of capitals.
  if (letters.every((letter) => RUSSIAN_LETTER.test(letter))) return letters.every(passesForASCII);

  // The confusables are thin for the other scripts, which Chromium does not show at all.
  const share = shared(run.scripts, RECOMMENDED).length > 0 ? 1 : 0.5;
  return letters.filter(passesInEitherCase).length >= letters.length * share;
}
