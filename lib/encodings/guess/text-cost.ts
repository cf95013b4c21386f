// How unlikely a text is in a language, in bits. Every reading of the same bytes pays for all of
// them, so the costs of different encodings can be compared.

import { isASCII } from '../../base/ascii.js';
import type { Script } from './scripts.js';
import { letterOf, spellingCost, type Letter } from './spelling.js';

const COST = {
  /** Any ASCII character whose language is not known. */
  ascii: 4.5,
  /** A letter of another language, for each of its bytes. */
  foreignByte: 11,
  foreignLatin: 14,
  thirdAccent: 2,
  unitBesideNumber: 4,
  wideSymbol: 9,
  commonSymbol: 11,
  rareSymbol: 20,
  symbolInWord: 7,
  /** From kanji to kana and the like. */
  otherScript: 2,
  eastAsianBesideASCII: 4,
  alphabetBesideASCII: 12,
  /** A word of another alphabet among ASCII ones. */
  alphabetAmongASCII: 3,
};

const WORD_OR_SYMBOL = /((?:(?![ªºµˆˇ\uFF21-\uFF5A])[\p{L}\p{M}])+)|[^]/gu;
const WIDE_SYMBOL = /[\u3000-\u3002\u300A-\u3011・！（），：？～＆０-９Ａ-Ｚａ-ｚ]/;
const COMMON_SYMBOL = /[\xA0‘’“”„«»–—…•·€£§°©®™×´¿¡ªºµ²№\u060C\u061F]/;
const CURRENCY = /[€£]/;
const UNIT = /[€£°²]/;
const JOINING_SYMBOL = /[’´·–—×\xA0]/;

interface Word {
  letters: Letter[];
  isAmongASCII: boolean;
}

/** What a text costs in every language alike, and the words on which languages differ. */
export interface Analysis {
  cost: number;
  words: Word[];
}

export function analyze(text: string): Analysis {
  const analysis: Analysis = { cost: 0, words: [] };
  const tokens = [...text.matchAll(WORD_OR_SYMBOL)];
  const isASCIIWordAt = (i: number, step: number): boolean =>
    /[ +_-]/.test(tokens[i + step]?.[0] ?? '') &&
    /^[A-Za-z]?[a-z]+$/.test(tokens[i + 2 * step]?.[0] ?? '');
  tokens.forEach(({ 0: token, 1: word }, i) => {
    if (isASCII(token)) {
      analysis.cost += COST.ascii * token.length;
    } else if (word === undefined) {
      analysis.cost += symbolCost(token, tokens[i - 1]?.[0] ?? '', tokens[i + 1]?.[0] ?? '');
    } else {
      const letters = Array.from(word, letterOf);
      const isAmongASCII = isASCIIWordAt(i, -1) || isASCIIWordAt(i, 1);
      analysis.words.push({ letters, isAmongASCII });
      analysis.cost += spellingCost(letters);
    }
  });
  return analysis;
}

export function costIn(scripts: Script[], { cost, words }: Analysis): number {
  return words.reduce((sum, word) => sum + wordCost(word, scripts), cost);
}

function symbolCost(symbol: string, before: string, after: string): number {
  const isPrice = CURRENCY.test(symbol) && /^\d/.test(after) && !/\p{L}/u.test(before);
  if (isPrice || (UNIT.test(symbol) && /\d/.test(before))) return COST.unitBesideNumber;
  const isInWord = /\p{L}/u.test(before) && /\p{L}/u.test(after);
  if (WIDE_SYMBOL.test(symbol)) return COST.wideSymbol;
  const cost = COMMON_SYMBOL.test(symbol) ? COST.commonSymbol : COST.rareSymbol;
  return isInWord && !JOINING_SYMBOL.test(symbol) ? cost + COST.symbolInWord : cost;
}

/** The cost of the letters themselves, and of each change of script. */
function wordCost({ letters: word, isAmongASCII }: Word, scripts: Script[]): number {
  const main = scripts[0] as Script;
  if (main.kind === 'latin') return latinCost(word, main);

  const besideASCII =
    main.kind === 'alphabet' ? COST.alphabetBesideASCII : COST.eastAsianBesideASCII;
  const foreign = COST.foreignByte * (main.kind === 'alphabet' ? 1 : 2);
  let cost = isAmongASCII && main.kind === 'alphabet' ? COST.alphabetAmongASCII : 0;
  let previousScript: Script | undefined;
  word.forEach(({ small, isASCII }, i) => {
    if (i > 0 && isASCII !== word[i - 1]?.isASCII) cost += besideASCII;
    const script = isASCII ? undefined : scripts.find(({ costOf }) => costOf(small) !== undefined);
    cost += script?.costOf(small) ?? (isASCII ? COST.ascii : foreign);
    if (script && script !== previousScript && scripts.length > 1) cost += COST.otherScript;
    previousScript = script;
  });
  return cost;
}

function latinCost(word: Letter[], { costOf }: Script): number {
  let cost = 0;
  word.forEach(({ small, isASCII }, i) => {
    cost += costOf(small) ?? COST.foreignLatin;
    // Accented letters are spread thinly, where the bytes of other scripts come in runs.
    const isThirdInRun =
      !isASCII && word[i - 1]?.isASCII === false && word[i - 2]?.isASCII === false;
    if (isThirdInRun) cost += COST.thirdAccent;
  });
  return cost;
}
