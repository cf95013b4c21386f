// How likely each character of a script is. A cost is in bits: one more is half as likely.

import { codecFor } from '../codec.js';
import * as common from './common-characters.js';

export interface Script {
  /** Latin letters mix with ASCII ones, and East Asian text has no spaces to part it from them. */
  kind: 'latin' | 'alphabet' | 'east-asian';
  /** The cost of a small letter, or `undefined` if it is none of this script's. */
  costOf(letter: string): number | undefined;
}

/** The characters whose bytes in a national standard match, and the cost of each. */
type Level = [escapes: RegExp, cost: number];

/** Gives each of `characters` its share by the weight of its rank. The table is made on first use. */
function ranked(
  characters: string,
  weightOf: (rank: number) => number,
  share = 1,
): Script['costOf'] {
  let costs: Map<string, number> | undefined;
  const tabulate = (): Map<string, number> => {
    const list = [...characters];
    const total = list.reduce((sum, _, rank) => sum + weightOf(rank), 0) / share;
    return new Map(list.map((character, rank) => [character, Math.log2(total / weightOf(rank))]));
  };
  return (character) => (costs ??= tabulate()).get(character);
}

/** `spread` is how many times as frequent the first letter is as the last. */
export function alphabet(letters: string, kind: Script['kind'] = 'alphabet', spread = 150): Script {
  return { kind, costOf: ranked(letters, (rank) => spread ** (-rank / letters.length)) };
}

/**
 * A script of thousands. The commonest follow Zipf's law, flattened as an address has more names
 * than grammar. The rest are told apart by their national standard, which sorts them into levels.
 */
function largeScript(commonest: string, share: number, encoding: string, levels: Level[]): Script {
  const commonCost = ranked(commonest, (rank) => 1 / (rank + commonest.length / 12), share);
  const levelCost = (character: string): number | undefined => {
    const escapes = codecFor(encoding).escapesOf(character);
    return escapes === undefined ? undefined : levels.find(([bytes]) => bytes.test(escapes))?.[1];
  };
  return { kind: 'east-asian', costOf: (letter) => commonCost(letter) ?? levelCost(letter) };
}

export const HIRAGANA = alphabet(common.HIRAGANA, 'east-asian');
export const KATAKANA = alphabet(common.KATAKANA, 'east-asian');

export const HALF_WIDTH_KATAKANA: Script = {
  kind: 'east-asian',
  costOf: ranked(common.HALF_WIDTH_KATAKANA, (rank) => 1 / (rank + 8), 0.3),
};

/** Levels 1 and 2 of JIS X 0208. */
export const KANJI = largeScript(common.KANJI + '々', 0.87, 'euc-jp', [
  [/^%[BC]/, 13.8],
  [/^%[DEF]/, 18],
]);

/** Levels 1 and 2 of GB 2312. */
export const SIMPLIFIED = largeScript(common.SIMPLIFIED, 0.89, 'gbk', [
  [/^%([BC].|D[0-7])%[A-F]/, 14.4],
  [/^%(D[89A-F]|E.|F[0-7])%[A-F]/, 18],
]);

/** Big5's frequent characters, and its less frequent ones. */
export const TRADITIONAL = largeScript(common.TRADITIONAL, 0.78, 'big5', [
  [/^%(A[4-9A-F]|B.|C[0-5])/, 14.4],
  [/^%(C[9A-F]|[DEF])/, 19.5],
]);

/** The 2,350 syllables of KS X 1001, and its hanja. */
export const HANGUL = largeScript(common.HANGUL, 0.94, 'euc-kr', [
  [/^%(B.|C[0-8])%[A-F]/, 15],
  [/^%(C[A-F]|[DEF].)%[A-F]/, 18.5],
]);
