// Recognizes, in one pass, input that the full parser would give back unchanged: a lower-case
// scheme and ASCII host, no default port, no dot segment, and nothing to escape.

import { SCHEME } from '../syntax/schemes.js';
import { ESCAPED_BELOW_2000, ESCAPED_FROM_2000 } from '../unicode/characters.js';
import {
  FRAGMENT_SET,
  PATH_SET,
  QUERY_SET,
  SPECIAL_QUERY_SET,
  USERINFO_SET,
} from './encode-sets.js';
import { PLAIN_DOMAIN } from './host.js';
import { OCTET } from './ipv4.js';
import { DOTS } from './path.js';

// The patterns take stack for each segment. Longer input goes to the full parser.
const MAX_FAST_LENGTH = 0x10000;

const asciiExcept = (set: string): string => `[^${set}\x80-\uFFFF]`;

const HOST = `(?:${PLAIN_DOMAIN}|(?:${OCTET}\\.){3}${OCTET})`;
const PORT = '(?::(?!(?:21|80|443)/)(?:[1-9]\\d{0,3}|[1-5]\\d{4}))?';
const CREDENTIALS = `${asciiExcept(USERINFO_SET)}+(?::${asciiExcept(USERINFO_SET)}+)?@`;
const AUTHORITY = `//(?:${CREDENTIALS})??${HOST}${PORT}`;
const SLASH = `/(?!${DOTS}(?![^/?#]))`;
const SEGMENTS = `(?:${SLASH}${asciiExcept(PATH_SET + '/\\\\')}*)+`;

const NETWORK_SCHEME = '(?:https?|wss?|ftp):';
const SPECIAL = `(?:${NETWORK_SCHEME}${AUTHORITY}|file://(?!/.\\|))${SEGMENTS}`;
const OTHER = `(?!${NETWORK_SCHEME}|file:)${SCHEME}:(?:${AUTHORITY}(?:${SEGMENTS}|$)|(?!/)${asciiExcept(QUERY_SET + '?')}*)`;

/** Goes as far as the input is ASCII and final. With no `$`, it has no cause to backtrack. */
const ASCII_HEAD = new RegExp(
  `(?:${SPECIAL}|${OTHER})(?:\\?${asciiExcept(SPECIAL_QUERY_SET)}*)?(?:#${asciiExcept(FRAGMENT_SET)}*)?`,
  'y',
);

// The tail may start in the path, the query or the fragment, so it takes what all three keep.
const KEPT_ASCII = `${asciiExcept(PATH_SET + "'/\\\\")}+|${SLASH}|[?#]`;
const KEPT_BMP = `[^\0-\x7F${ESCAPED_BELOW_2000}\u2000-\uFFFF]+|[^\0-\u1FFF${ESCAPED_FROM_2000}]+`;
const EMOJI_OR_IDEOGRAPH = '[\uD83C-\uD83E\uD840-\uD87E][\uDC00-\uDFFF]';

/** Goes on from the first non-ASCII character. */
const TAIL = new RegExp(`(?![\0-\x7F])(?:${KEPT_BMP}|${KEPT_ASCII}|${EMOJI_OR_IDEOGRAPH})*`, 'y');

/** For final input, the length of its ASCII start, which may be all of it. Else zero. */
export function scanFinal(input: string): number {
  ASCII_HEAD.lastIndex = 0;
  if (input.length > MAX_FAST_LENGTH || !ASCII_HEAD.test(input)) return 0;
  const asciiEnd = ASCII_HEAD.lastIndex;
  if (asciiEnd === input.length) return asciiEnd;
  TAIL.lastIndex = asciiEnd;
  return TAIL.test(input) && TAIL.lastIndex === input.length ? asciiEnd : 0;
}
