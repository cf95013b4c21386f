// Recognizes, in one pass, input that the full parser would give back unchanged: a lower-case
// scheme and ASCII host, no default port, no dot segment, and nothing to escape.

import { SCHEME } from '../syntax/schemes.js';
import { ASCII_CONTROLS, ESCAPED } from '../unicode/characters.js';
import { FRAGMENT_SET, PATH_SET, SPECIAL_QUERY_SET, USERINFO_SET } from './encode-sets.js';
import { PLAIN_DOMAIN } from './host.js';
import { DOTS } from './path.js';

// The pattern takes stack for each label and segment. Longer input goes to the full parser.
const MAX_FAST_LENGTH = 0x10000;

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const HOST = `(?:${PLAIN_DOMAIN}|(?:${OCTET}\\.){3}${OCTET})`;
const PORT = '(?::(?!(?:21|80|443)/)(?:[1-9]\\d{0,3}|(?:[1-5]\\d|6[0-4])\\d{3}))?';
const NETWORK_SCHEME = '(?:https?|wss?|ftp)';

/** `refused` is the non-ASCII text that is left to the full parser. */
function finalForm(refused: string, flags = ''): RegExp {
  const not = (set: string): string => `[^${set}${refused}]`;
  const credentials = `${not(USERINFO_SET)}+(?::${not(USERINFO_SET)}+)?@`;
  const authority = `//(?:${HOST}|${credentials}${HOST})${PORT}`;
  const segment = `/(?!${DOTS}(?:[/?#]|$))${not(PATH_SET + '/\\\\')}*`;
  const opaquePath = `${not(ASCII_CONTROLS + ' /?#')}${not(ASCII_CONTROLS + ' ?#')}*`;

  const special = `(?:${NETWORK_SCHEME}:${authority}|file://(?!/.\\|))(?:${segment})+`;
  const other = `(?!${NETWORK_SCHEME}:|file:)${SCHEME}:(?:${authority}(?:${segment})*|${opaquePath})`;
  return new RegExp(
    `^(?:${special}|${other})(?:\\?${not(SPECIAL_QUERY_SET)}*)?(?:#${not(FRAGMENT_SET)}*)?$`,
    flags,
  );
}

const FINAL_ASCII = finalForm('\\x80-\\uFFFF');
const FINAL = finalForm(ESCAPED, 'u');

export function isFinalASCII(input: string): boolean {
  return input.length <= MAX_FAST_LENGTH && FINAL_ASCII.test(input);
}

export function isFinal(input: string): boolean {
  return input.length <= MAX_FAST_LENGTH && FINAL.test(input);
}
