// Writing systems that may not share a label.

import { codePointAt } from '../../base/units.js';
import { HIGHLY_RESTRICTIVE, mixesScripts } from '../characters/scripts.js';
import type { Rules } from './label.js';

const NON_ASCII_LATIN = /(?![a-z])\p{sc=Latn}/u;

/** Each system's ten digits lie in one row of sixteen code points. */
function digitSystems(text: string): Set<number> {
  return new Set(text.match(/\p{Nd}/gu)?.map((digit) => codePointAt(digit, 0) >> 4));
}

export const MIXING_RULES: Rules = {
  mixedScripts: ({ runs }) => mixesScripts(runs, HIGHLY_RESTRICTIVE),
  accentedLatinInAMix: ({ text, runs }) => runs.length > 1 && NON_ASCII_LATIN.test(text),
  mixedDigits: ({ text }) => digitSystems(text).size > 1,
};
