// The scripts of a word, and which of them may stand together (UTS #39 §5.1 and §5.2).

import { isASCII } from '../../base/ascii.js';
import { matchedPieces, type Piece } from '../span.js';

/** Han is written together with other scripts, and each such system counts as one script. */
const HAN_SYSTEMS: Record<string, string> = {
  Jpan: 'Hani Hira Kana',
  Kore: 'Hani Hang',
  Hanb: 'Hani Bopo',
};

/** The recommended scripts, less Han and the three whose letters pass for Latin most easily. */
const UNLIKE_LATIN =
  'Arab Beng Deva Ethi Geor Gujr Guru Hebr Khmr Knda Laoo Mlym Mymr Orya Sinh Taml Telu Thaa ' +
  'Thai Tibt';

/** The other scripts in use today, and the old ones that have look-alikes of ASCII. */
const OTHERS =
  'Latn Cyrl Grek Armn Adlm Bali Bamu Batk Bugi Cakm Cans Cari Cham Cher Copt Dsrt Elba Goth ' +
  'Hmnp Ital Java Kali Lana Lepc Limb Lisu Lyci Mand Mong Mtei Newa Nkoo Olck Osge Plrd Rohg ' +
  'Runr Saur Sund Sylo Syrc Tale Talu Tavt Tfng Vaii Wara Wcho Yiii';

/** The scripts that a word may join to Latin at each restriction level. */
export const HIGHLY_RESTRICTIVE = Object.keys(HAN_SYSTEMS);
export const MODERATELY_RESTRICTIVE = [...HIGHLY_RESTRICTIVE, ...UNLIKE_LATIN.split(' ')];

// Accents and modifier letters are listed, as their scripts differ between Unicode versions.
const OF_ANY_SCRIPT = /[\p{scx=Common}\p{scx=Inherited}\u02B9-\u02DF\u0300-\u036F]/u;

const MAX_REMEMBERED = 4096;
const remembered = new Map<string, string[]>();
let patterns: [script: string, pattern: RegExp][] | undefined;

/** The inside of a character class for the named scripts. Needs the `u` flag. */
export function scriptClass(names: readonly string[]): string {
  return names.map((name) => `\\p{scx=${name}}`).join('');
}

/** None for what every script uses. All the scripts that are not listed count as one. */
export function scriptsOf(character: string): string[] {
  let scripts = remembered.get(character);
  if (scripts) return scripts;
  if (OF_ANY_SCRIPT.test(character)) return [];

  patterns ??= [...MODERATELY_RESTRICTIVE, ...OTHERS.split(' ')].map((script) => [
    script,
    new RegExp(`[${scriptClass((HAN_SYSTEMS[script] ?? script).split(' '))}]`, 'u'),
  ]);
  scripts = patterns.filter(([, pattern]) => pattern.test(character)).map(([script]) => script);
  if (scripts.length === 0) scripts.push('Zzzz');
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  remembered.set(character, scripts);
  return scripts;
}

export function shared(a: string[], b: string[]): string[] {
  return a.filter((script) => b.includes(script));
}

/** Characters that have a script in common. */
export interface ScriptRun {
  scripts: string[];
  characters: Piece[];
}

/** Cuts a word where its script changes. What every script uses, such as `1`, is left out. */
export function scriptRuns(word: string): ScriptRun[] {
  const runs: ScriptRun[] = [];
  for (const character of matchedPieces(word, /./gsu)) {
    const scripts = scriptsOf(character.text);
    if (scripts.length === 0) continue;
    const run = runs.at(-1);
    const common = run ? shared(run.scripts, scripts) : [];
    if (run && common.length > 0) {
      run.scripts = common;
      run.characters.push(character);
    } else {
      runs.push({ scripts, characters: [character] });
    }
  }
  return runs;
}

export function isLatin(run: ScriptRun | undefined): boolean {
  return run?.scripts.includes('Latn') ?? false;
}

/** Whether a word is neither in one script, nor in Latin and one of `latinPartners`. */
export function mixesScripts(runs: ScriptRun[], latinPartners: string[]): boolean {
  if (runs.length < 2) return false;
  const others = runs.filter((run) => !isLatin(run)).map((run) => run.scripts);
  return others.reduce(shared, latinPartners).length === 0;
}

const ESCAPE_OR_WORD = /%[\dA-Fa-f]{2}|[\p{L}\p{M}\p{Nd}\p{Cf}\u3007]+/gu;

/** The words that are not plain ASCII. An escape ends a word, as its digits are no letters. */
export function nonASCIIWords(text: string): Piece[] {
  return matchedPieces(text, ESCAPE_OR_WORD).filter((word) => !isASCII(word.text));
}
