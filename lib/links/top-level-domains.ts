import { unicodeDomain } from '../host/domain.js';
import { PACKED_NAMES } from './generated/top-level-domains.js';

const NAMES = new Set<string>();
let previous = '';
for (const entry of PACKED_NAMES.split(/(?=\d)/)) {
  previous = previous.slice(0, Number(entry[0])) + entry.slice(1);
  NAMES.add(previous);
}

/** Whether IANA lists the label, which may be in any letter case, or in Punycode. */
export function isTopLevelDomain(label: string): boolean {
  return NAMES.has(label) || NAMES.has(unicodeDomain(label.toLowerCase()));
}
