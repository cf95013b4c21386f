// Which host labels can mislead when they are shown in Unicode. Chromium's policy is the model.

import { isASCII } from '../unicode/characters.js';
import { hasOverlongMarks, normalizeText } from '../unicode/normalization.js';
import { needlessInvisibles } from './invisible.js';
import { asciiLookOf, isDelimiter } from './look-alikes.js';
import {
  HIGHLY_RESTRICTIVE,
  isLatin,
  mixesScripts,
  scriptRuns,
  scriptsOf,
  type ScriptRun,
} from './scripts.js';

export type LabelFault = 'mixed-script' | 'look-alike' | 'symbol' | 'joiner';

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

const HAN_OR_KANA = '\\p{sc=Hani}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Bopo}ー〳';
const HAN_OR_KANA_RUNS = new RegExp(`[${HAN_OR_KANA}]+`, 'gu');

/** A stroke or two, which read as a slash, a hyphen or a letter when they stand among ASCII. */
const ONLY_STROKES = /^[ノンソゾ〳丶丿乀乁一ー丨十丁丅七工〇ㄧㄒㄚㄨㄩ]+$/;

/** Each of these is matched against the label in NFD. */
const MISLEADING_SEQUENCES = [
  /(?<![\p{scx=Hira}\p{scx=Kana}])ー/u, // A long vowel mark that can only be meant as a hyphen.
  /^\p{sc=Kana}+へ[\p{sc=Kana}ー]+$|^\p{sc=Hira}+ヘ\p{sc=Hira}+$/u, // The same shape in both kana.
  /(\p{Mn})\1/u, // A mark that hides under its twin.
  /[ijl]\u0307|ı\p{M}|\u0338/u, // A dot that hides or is put back, and a slash.
  /(?<![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\u0300-\u036F])[\u0300-\u036F]/u, // A stray accent.
  /(?<![\p{sc=Hira}\p{sc=Kana}])[\u3099\u309A]/u,
];

/** The punctuation that is part of a word in some language, where it is. */
const PUNCTUATION_OF_WORDS = new RegExp(
  `(?<=[${HAN_OR_KANA}])・(?=[${HAN_OR_KANA}])|(?<=\\p{sc=Hebr})[\\u05F3\\u05F4]|(?<=\\p{sc=Tibt})་`,
  'gu',
);

const NO_LETTER = /[^\0-\x7F\p{L}\p{M}\p{Nd}\u200C\u200D\u3007]/u;

/** Phonetic and historic letters and overlays, less the letters that alphabets have taken up. */
const RARE_LETTER = new RegExp(
  '(?![ɓɔɖɗəɛɲʒ])[ĸƄƅƍƽǀ-ǃȣȷ\\u0250-\\u02FF\\u0332-\\u036F\\u1AB0-\\u1AFF\\u1C80-\\u1C8F' +
    '\\u1D00-\\u1DFF\\u1E9C-\\u1E9F\\u1EFA-\\u1EFF\\u20D0-\\u20FF\\u2C60-\\u2C7F\\uA640-\\uA69F' +
    '\\uA720-\\uA7FF\\uAB30-\\uAB6F\\uFE20-\\uFE2F]',
);

function mixesWriting(label: string, runs: ScriptRun[]): boolean {
  // Each system's ten digits lie in one row of sixteen code points.
  const digitRows = label.match(/\p{Nd}/gu)?.map((digit) => (digit.codePointAt(0) ?? 0) >> 4);
  return (
    mixesScripts(runs, HIGHLY_RESTRICTIVE) ||
    (runs.length > 1 && /(?![a-z])\p{sc=Latn}/u.test(label)) ||
    new Set(digitRows).size > 1
  );
}

function isHomeDomain(topLevel: string, script: string): boolean {
  return (
    [...topLevel].some((character) => scriptsOf(character).includes(script)) ||
    (COUNTRY_DOMAINS[script]?.split(' ').includes(topLevel) ?? false)
  );
}

/** Whether a label in one script could be read, as a whole, as ASCII. */
function imitatesASCII(label: string, run: ScriptRun, topLevel: string): boolean {
  const letters = run.characters.map(({ text }) => text);
  if (letters.every((letter) => isDelimiter(asciiLookOf(letter)))) return true;
  if (isLatin(run) || run.scripts.some((script) => isHomeDomain(topLevel, script))) return false;
  return (
    NEARLY_A_NUMBER.test(label) ||
    letters.every((letter) => asciiLookOf(letter) !== undefined || NEARLY_LATIN.test(letter))
  );
}

function hasMisleadingSequence(label: string): boolean {
  const decomposed = normalizeText(label, 'NFD');
  return (
    MISLEADING_SEQUENCES.some((pattern) => pattern.test(decomposed)) ||
    (/[a-z]/.test(label) &&
      (label.match(HAN_OR_KANA_RUNS) ?? []).some((run) => ONLY_STROKES.test(run)))
  );
}

/** What is wrong with a label, if anything. It and `topLevel` are in Unicode and lower case. */
export function faultOf(label: string, topLevel: string): LabelFault | undefined {
  if (isASCII(label)) return undefined;
  let letters = label.replace(PUNCTUATION_OF_WORDS, '');
  if (topLevel === 'cat') letters = letters.replaceAll('l·l', 'll');
  const stranger = NO_LETTER.exec(letters)?.[0];
  if (stranger) return asciiLookOf(stranger) ? 'look-alike' : 'symbol';

  const runs = scriptRuns(letters);
  const [firstRun] = runs;
  if (mixesWriting(label, runs)) return 'mixed-script';
  if (firstRun && runs.length === 1 && imitatesASCII(label, firstRun, topLevel))
    return 'look-alike';
  if (!firstRun || RARE_LETTER.test(label) || hasOverlongMarks(label)) return 'symbol';
  if (hasMisleadingSequence(label)) return 'look-alike';
  return needlessInvisibles(label).length > 0 ? 'joiner' : undefined;
}
