import { domainToUnicode, MAX_DOMAIN_LENGTH } from '../mapping/idna.js';
import { faultOf, type LabelFault } from './label-policy.js';

export interface JudgedLabel {
  text: string;
  fault: LabelFault | undefined;
}

/** A domain in Unicode, where its ASCII form is short enough to decode and converts back. */
export function unicodeDomain(ascii: string): string {
  return ascii.length <= MAX_DOMAIN_LENGTH && ascii.includes('xn--')
    ? domainToUnicode(ascii)
    : ascii;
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
