import { faultOf, type LabelFault } from './label-policy.js';

export interface JudgedLabel {
  text: string;
  fault: LabelFault | undefined;
}

/** The case that IDNA gives, which is lower but for Cherokee. */
function foldCase(text: string): string {
  return text.toLowerCase().replace(/\p{sc=Cher}+/gu, (letters) => letters.toUpperCase());
}

/** Each label of a host in Unicode, with what is wrong with it. */
export function judgeLabels(host: string): JudgedLabel[] {
  const labels = host.split('.');
  // The first letters tell the script, and a huge last label is not read again for each other.
  const topLevel = foldCase(labels.findLast(Boolean)?.slice(0, 16) ?? '');
  return labels.map((text) => ({ text, fault: faultOf(foldCase(text), topLevel) }));
}
