import { sliceOf } from '../base/units.js';
import { decodeLabels } from '../host/punycode.js';
import { SIGNS } from './generated/properties.js';
import { PACKED_NAMES } from './generated/top-level-domains.js';

/** IANA's list in lower case, both in Unicode and in Punycode. */
const TOP_LEVEL_DOMAINS = new Set<string>();

let previous = '';
for (const entry of PACKED_NAMES.split(/(?=[^\w-])/)) {
  previous = previous.slice(0, SIGNS.indexOf(entry.charAt(0))) + entry.slice(1);
  const name = previous.replace(/^-/, 'xn--');
  TOP_LEVEL_DOMAINS.add(name).add(decodeLabels(name) as string);
}

export function isListed(text: string, start = 0, end?: number): boolean {
  const label = sliceOf(text, start, end);
  // In text that is not all Latin-1, `toLowerCase` takes longer than the look-up.
  return TOP_LEVEL_DOMAINS.has(label) || TOP_LEVEL_DOMAINS.has(label.toLowerCase());
}
