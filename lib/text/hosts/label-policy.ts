// Which host labels can mislead when they are shown in Unicode. Chromium's policy is the model.

import { isASCII } from '../../unicode/ascii.js';
import { hasOverlongMarks, normalizeText } from '../../unicode/normalization.js';
import { needlessInvisibles } from '../characters/invisible.js';
import { asciiLookOf } from '../characters/look-alikes.js';
import {
  HIGHLY_RESTRICTIVE,
  mixesScripts,
  scriptRuns,
  type ScriptRun,
} from '../characters/scripts.js';
import { imitatesASCII } from './whole-label.js';

export type LabelFault = 'mixed-script' | 'look-alike' | 'symbol' | 'joiner';

const HAN_OR_KANA = '\\p{sc=Hani}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Bopo}ー〳';
const HAN_OR_KANA_RUNS = new RegExp(`[${HAN_OR_KANA}]+`, 'gu');

/** A stroke or two, which read as a slash, a hyphen or a letter when they stand among ASCII. */
const ONLY_STROKES =
  /^[ノンソゾ〳丶丿乀乁乛一ー丨十丁丄丅七工丫乂乚匚凵冂讠〇ㄧㄒㄚㄨㄩㄈㄟㆲㆳㆺ]+$/;

/** These do so too, but together they spell words, such as メロン. */
const ONE_SHAPE = /^([口囗ロメエニ二卜ト乙〆くし])\1*$/;

// A kanji in the shape of a katakana, between katakana. Real names have that too (コミュ力アップ),
// but with a word on each side, so this asks for a side that is a single letter.
const KATAKANA = '[\\p{sc=Kana}ー]';
const AROUND_A_KANJI = `${KATAKANA}[力二工口卜夕八一才千匕厶]${KATAKANA}`;
const MORE_OF_A_WORD = '[\\p{sc=Kana}\\p{sc=Hani}ー]';
const KANJI_FOR_KANA = new RegExp(
  `(?<!${MORE_OF_A_WORD})${AROUND_A_KANJI}|${AROUND_A_KANJI}(?!${MORE_OF_A_WORD})`,
  'u',
);

/** Each of these is matched against the label in NFD. */
const MISLEADING_SEQUENCES = [
  /(?<![\p{scx=Hira}\p{scx=Kana}])[ー〱-〵ヽゝ]/u, // No kana to lengthen or repeat: a mere stroke.
  /^\p{sc=Kana}+へ[\p{sc=Kana}ー]+$|^\p{sc=Hira}+ヘ\p{sc=Hira}+$/u, // The same shape in both kana.
  /(\p{Mn})\1/u, // A mark that hides under its twin.
  /[ijl]\u0307|ı\p{M}|\u0338/u, // A dot that hides or is put back, and a slash.
  /(?<![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\u0300-\u036F])[\u0300-\u036F]/u, // A stray accent.
  /[a-z\d-][\u0300-\u036F]*(?![\u0300-\u036F])\p{M}/u, // Another script's mark, as a dot or colon.
  /(?<![\p{sc=Hira}\p{sc=Kana}])[\u3099\u309A]/u,
];

/** The punctuation that is part of a word in some language, where it is. */
const PUNCTUATION_OF_WORDS = new RegExp(
  `(?<=[${HAN_OR_KANA}])・(?=[${HAN_OR_KANA}])|(?<=\\p{sc=Hebr})[\\u05F3\\u05F4]|(?<=\\p{sc=Tibt})་`,
  'gu',
);

const NO_LETTER = /[^\0-\x7F\p{L}\p{M}\p{Nd}\u200C\u200D\u3007]/u;

/** Letters and marks that belong to no script, such as those of music, but for the accents. */
const OF_NO_SCRIPT = /(?![\u0300-\u036F])(?=[\p{L}\p{M}])[\p{scx=Common}\p{scx=Inherited}]/u;

/**
 * Phonetic and historic letters, overlays, and Hangul jamo that make no syllable, less the letters
 * that alphabets have taken up.
 */
const RARE_LETTER = new RegExp(
  '(?![ɓɔɖɗəɛɲʒ])[ĸƄƅƍƽǀ-ǃȣȷ\\u0250-\\u02FF\\u0332-\\u036F\\u1AB0-\\u1AFF\\u1C80-\\u1C8F' +
    '\\u1D00-\\u1DFF\\u1E9C-\\u1E9F\\u1EFA-\\u1EFF\\u20D0-\\u20FF\\u2C60-\\u2C7F\\uA640-\\uA69F' +
    '\\uA720-\\uA7FF\\uAB30-\\uAB6F\\uFE20-\\uFE2F\\u1100-\\u11FF\\uA960-\\uA97F\\uD7B0-\\uD7FF]',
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

function hasMisleadingSequence(label: string): boolean {
  const decomposed = normalizeText(label, 'NFD');
  return (
    MISLEADING_SEQUENCES.some((pattern) => pattern.test(decomposed)) ||
    KANJI_FOR_KANA.test(label) ||
    (/[a-z]/.test(label) &&
      (label.match(HAN_OR_KANA_RUNS) ?? []).some(
        (run) => ONLY_STROKES.test(run) || ONE_SHAPE.test(run),
      ))
  );
}

/** What is wrong with a label, if anything. It and `topLevel` are in Unicode, with case folded. */
export function faultOf(label: string, topLevel: string): LabelFault | undefined {
  if (isASCII(label)) return undefined;
  let letters = label.replace(PUNCTUATION_OF_WORDS, '');
  if (topLevel === 'cat') letters = letters.replaceAll('l·l', 'll');
  const stranger = (NO_LETTER.exec(letters) ?? OF_NO_SCRIPT.exec(letters))?.[0];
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
