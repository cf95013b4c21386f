// Domains that IDNA is known to leave as they are, on any engine, and so need not be asked about.

import { NUMBER } from './ipv4.js';

/** Small Latin, Greek and Cyrillic letters, kana, the first ideographs, and Hangul syllables. */
const STABLE =
  '[-a-z\\d\xE0-\xF6\xF8-\xFF\u03AC-\u03C1\u03C3-\u03CE\u0430-\u045F\u3041-\u3096\u30A1-\u30FE\u4E00-\u9FCB\uAC00-\uD7A3]';

/** The small letters of Polish, Turkish, Vietnamese and the like alternate with their capitals. */
const STABLE_IF_SMALL = '[\u0101-\u0131\u0135-\u013E\u0142-\u0148\u014B-\u017E\u1EA1-\u1EF9]';

// Engines differ on what is longer than DNS allows: 63 units in a label, and 253 in all.
const LABEL = `(?!xn--|${NUMBER}$)(?:${STABLE}|(?=\\p{Ll})${STABLE_IF_SMALL}){1,63}`;
const STABLE_DOMAIN = new RegExp(`^(?:${LABEL}(?:\\.(?!$)|$))+$`, 'u');

/** Whether a domain is valid and is its own Unicode form, so that its Punycode cannot fail. */
export function isStableDomain(domain: string): boolean {
  return domain.length <= 253 && STABLE_DOMAIN.test(domain);
}
