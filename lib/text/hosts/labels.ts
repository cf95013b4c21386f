// Which host labels can mislead when they are shown in Unicode. Chromium's policy is the model.

import { isASCII } from '../../base/ascii.js';
import { normalizeText } from '../../base/nfc.js';
import { needlessInvisibles } from '../characters/invisible.js';
import { scriptRuns } from '../characters/scripts.js';
import { EAST_ASIAN_RULES } from './east-asian.js';
import type { Label, Rules } from './label.js';
import { MARK_RULES } from './marks.js';
import { MIXING_RULES } from './mixing.js';
import { PLACEMENT_RULES, REPERTOIRE_RULES } from './repertoire.js';
import { WHOLE_LABEL_RULES } from './whole-label.js';

export type LabelFault = 'mixed-script' | 'look-alike' | 'symbol' | 'joiner';

export interface JudgedLabel {
  text: string;
  fault: LabelFault | undefined;
}

/** The first rule that a label breaks gives its fault. */
export const POLICY: [LabelFault, Rules][] = [
  ['mixed-script', MIXING_RULES],
  ['look-alike', PLACEMENT_RULES],
  ['look-alike', WHOLE_LABEL_RULES],
  ['symbol', REPERTOIRE_RULES],
  ['look-alike', MARK_RULES],
  ['look-alike', EAST_ASIAN_RULES],
  ['joiner', { needlessJoiner: ({ text }) => needlessInvisibles(text).length > 0 }],
];

/** The case that IDNA gives, which is lower but for Cherokee. */
function foldCase(text: string): string {
  return text.toLowerCase().replace(/\p{sc=Cher}+/gu, (letters) => letters.toUpperCase());
}

function faultOf(text: string, topLevel: string): LabelFault | undefined {
  if (isASCII(text)) return undefined;
  const decomposed = normalizeText(text, 'NFD');
  const label: Label = { text, decomposed, runs: scriptRuns(text), topLevel };
  return POLICY.find(([, rules]) => Object.values(rules).some((isBroken) => isBroken(label)))?.[0];
}

/** Each label of a host in Unicode, with what is wrong with it. */
export function judgeLabels(host: string): JudgedLabel[] {
  const labels = host.split('.');
  // The first letters tell the script, and a huge last label is not read again for each other.
  const topLevel = foldCase(labels.filter(Boolean).at(-1)?.slice(0, 16) ?? '');
  return labels.map((text) => ({ text, fault: faultOf(foldCase(text), topLevel) }));
}
