import { decodeLabels } from '../host/punycode.js';
import { SIGNS } from './generated/properties.js';
import { PACKED_NAMES } from './generated/top-level-domains.js';

/** IANA's list in lower case, both in Unicode and in Punycode. */
export const TOP_LEVEL_DOMAINS = new Set<string>();

let previous = '';
for (const entry of PACKED_NAMES.split(/(?=[^\w-])/)) {
  previous = previous.slice(0, SIGNS.indexOf(entry.charAt(0))) + entry.slice(1);
  const name = previous.replace(/^-/, 'xn--');
  TOP_LEVEL_DOMAINS.add(name).add(decodeLabels(name) as string);
}
