// Kana and ideographs that pass for each other, for ASCII or for a delimiter.

import type { Rule, Rules } from './label.js';

// By their script extensions, so that `ー` and `・` are both kinds of kana.
const HIRAGANA = '\\p{scx=Hira}';
const KATAKANA = '\\p{scx=Kana}';
const HAN_OR_KANA = `\\p{scx=Hani}${HIRAGANA}${KATAKANA}`;
const OTHER_SCRIPT = `[^${HAN_OR_KANA}]`;
const HAN_OR_KANA_RUNS = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}ー]+/gu;

/** As in Chromium, digits and hyphens count as another script only in a label with one of these. */
const OF_A_MIXED_LABEL = /[a-zへべぺヘベペ・ーヽヾ]/;

/** These read as a hyphen, a plus or a letter. */
const PLAIN_IDEOGRAPH = '[一丨乛七丅十〇工讠丁丶亅二亠冖宀巛]';

/** A stroke or two, which read as a slash or a letter when they stand alone. */
const ONLY_STROKES = /^[ノンソゾ丶丿乀乁乛一ー丨十丁丄丅七工丫乂乚匚凵冂讠〇]+$/;

/** These do so too, but together they spell words, such as メロン. */
const ONE_SHAPE = /^([口囗ロメエニ卜ト乙〆くし])\1*$/;

// A kanji in the shape of a katakana, between katakana. Real names have that too (コミュ力アップ),
// but with a word on each side, so this asks for a side that is a single letter.
const AROUND_A_KANJI = '[\\p{sc=Kana}ー][力二工口卜夕八一才千匕厶][\\p{sc=Kana}ー]';
const MORE_OF_A_WORD = '[\\p{sc=Kana}\\p{sc=Hani}ー]';

function forbids(...alternatives: string[]): Rule {
  const pattern = new RegExp(alternatives.join('|'), 'u');
  return ({ text }) => pattern.test(text);
}

function forbidsRun(pattern: RegExp): Rule {
  return ({ text }) => text.match(HAN_OR_KANA_RUNS)?.some((run) => pattern.test(run)) ?? false;
}

function inMixedLabels(rule: Rule): Rule {
  return (label) => OF_A_MIXED_LABEL.test(label.text) && rule(label);
}

export const EAST_ASIAN_RULES: Rules = {
  hiraganaForKatakana: forbids(`^${KATAKANA}+[へべぺ]${KATAKANA}+$`),
  katakanaForHiragana: forbids(`^${HIRAGANA}+[ヘベペ]${HIRAGANA}+$`),
  kanjiForKatakana: forbids(
    `(?<!${MORE_OF_A_WORD})${AROUND_A_KANJI}`,
    `${AROUND_A_KANJI}(?!${MORE_OF_A_WORD})`,
  ),
  noKanaToRepeat: forbids(`(?<![${HIRAGANA}${KATAKANA}])[ーゝゞ]`),
  noKatakanaToRepeat: forbids(`(?<!${KATAKANA})[ヽヾ]`),
  strayKanaDot: forbids(`(?<![${HAN_OR_KANA}])・`, `・(?![${HAN_OR_KANA}])`),
  plainIdeograph: inMixedLabels(
    forbids(OTHER_SCRIPT + PLAIN_IDEOGRAPH, PLAIN_IDEOGRAPH + OTHER_SCRIPT),
  ),
  onlyStrokes: inMixedLabels(forbidsRun(ONLY_STROKES)),
  oneShape: inMixedLabels(forbidsRun(ONE_SHAPE)),
};
