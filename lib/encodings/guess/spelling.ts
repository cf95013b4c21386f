// What a word costs for the order of its letters, in bits, whatever its language.

import { isASCII } from '../../base/ascii.js';

const COST = {
  firstCapital: 1.5,
  secondCapital: 4.5,
  caseChange: 9,
  /** Vowels and consonants tend to take turns. What is likelier than chance costs less than nothing. */
  alternation: -0.5,
  twoConsonants: 0.7,
  twoVowels: 1.3,
};

/** Of the Latin, Greek and Cyrillic alphabets, with the soft and hard signs. */
const VOWEL = /[aeiouyà-æè-ïò-öø-ýāăąēėęěīįıőœūůűųơưαεηιουωάέήίόύώϊϋΐаеёиоуыэюяєіїъь]/;

const FINAL_FORMS = '\\u05DA\\u05DD\\u05DF\\u05E3\\u05E5\\u0629\\u0649';

/** Rules of spelling, for a word in small letters, with the cost of each match. */
const RULES: [pattern: RegExp, cost: number][] = [
  // What starts no word.
  [/^[\p{M}ъыьßðąęėěůőűğńňะาำ\u0624\u0626]/gu, 9],
  // Hebrew and Arabic have letters that only end a word, and Hebrew has some that never do.
  [new RegExp(`[${FINAL_FORMS}](?=.)|^[${FINAL_FORMS}]`, 'g'), 9],
  [new RegExp(`.[${FINAL_FORMS}]$`, 'g'), -2],
  [/[\u05DB\u05DE\u05E0\u05E6]$/g, 7],
  // The Arabic article.
  [/^\u0627\u0644../g, -3],
  // Thai vowels that are written before their consonant, and those that are written on it.
  [/[เ-ไ](?![ก-ฮ])|[^ก-ฮ][\u0E31\u0E34-\u0E39]/g, 9],
  // The Greek final sigma, and the one accent of a word.
  [/ς(?=.)|^ς/g, 9],
  [/[άέήίόύώ].*[άέήίόύώ]/g, 6],
  [/^[α-ω]*[άέήίόύώ][α-ω]*$/g, -2],
  // In Cyrillic a short i follows a vowel, and the signs and yeru a consonant.
  [/(?:^|[бвгджзклмнпрстфхцчшщ])й(?!о)|[аеиоуыэюя][ъыь]/g, 6],
  // Grave and circumflex vowels seldom come before a vowel, and these seldom last.
  [/[àèêìòùâîôû][aeiou]|ã[^oes]|.[âãêîõû]$/g, 4],
  // Turkish keeps front and back vowels apart.
  [/[eiöü][^aeiouöüı]*ı/g, 4],
  // The accented letters that are words.
  [/^[àèéíå]$/g, -4],
];

export interface Letter {
  small: string;
  isCapital: boolean;
  hasCase: boolean;
  isASCII: boolean;
}

export function letterOf(character: string): Letter {
  // In lower case the dotted capital I is two characters, and Turkish has it for `i`.
  const small = character === 'İ' ? 'i' : character.toLowerCase();
  return {
    small,
    isCapital: small !== character,
    hasCase: small.toUpperCase() !== small,
    isASCII: isASCII(character),
  };
}

export function spellingCost(word: Letter[]): number {
  const text = word.map(({ small }) => small).join('');
  let cost = 0;
  for (const [pattern, each] of RULES) cost += each * (text.match(pattern)?.length ?? 0);
  word.forEach((letter, i) => {
    const previous = word[i - 1];
    // `iPod` is the same in every encoding.
    if (!letter.hasCase || (letter.isASCII && previous?.isASCII)) return;
    if (previous?.hasCase)
      cost += caseCost(letter, previous, word[i - 2]) + soundCost(letter, previous);
    else if (letter.isCapital) cost += COST.firstCapital;
  });
  return cost;
}

/** Words are in small letters, in capitals, or have one capital first. */
function caseCost(letter: Letter, previous: Letter, beforeThat: Letter | undefined): number {
  // It has no capital in the legacy encodings.
  if (letter.small === 'ß') return 0;
  if (!previous.isCapital) return letter.isCapital ? COST.caseChange : 0;
  if (beforeThat?.isCapital) return letter.isCapital ? 0 : COST.caseChange;
  return letter.isCapital ? COST.secondCapital : 0;
}

function soundCost(letter: Letter, previous: Letter): number {
  const isVowel = VOWEL.test(letter.small);
  if (isVowel !== VOWEL.test(previous.small)) return COST.alternation;
  return isVowel ? COST.twoVowels : COST.twoConsonants;
}
