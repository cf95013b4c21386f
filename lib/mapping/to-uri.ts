import { join, split, type Components } from '../syntax/components.js';
import { textOf, type Reference } from '../syntax/reference.js';
import { isSpecial } from '../syntax/schemes.js';
import { isASCII } from '../unicode/characters.js';
import { escapeDisallowed } from '../unicode/escape.js';
import { hostToASCII } from './idna.js';

export interface ToURIOptions {
  /** Whether the non-ASCII host of a special scheme becomes Punycode, not escapes. Default: true. */
  idna?: boolean | undefined;
  /** Whether a stray `%`, a second `#` and brackets outside the host are escaped. Default: false. */
  strict?: boolean | undefined;
}

/** A scheme and an authority, as far as the first non-ASCII character in that authority. */
const NON_ASCII_AUTHORITY = /^[a-z]+:\/\/[^/?#\x80-\uFFFF]*[\x80-\uFFFF]/i;

/**
 * Maps an IRI reference to a URI reference (draft §2.3, part II).
 * Escapes are left alone, so mapping twice changes nothing.
 *
 * @example
 * toURI('/Dürst%20x'); // '/D%C3%BCrst%20x'
 * toURI('https://例え.jp/'); // 'https://xn--r8jz45g.jp/'
 */
export function toURI(reference: Reference, options?: ToURIOptions): string {
  let text = textOf(reference);
  if (options?.idna !== false && NON_ASCII_AUTHORITY.test(text)) text = withPunycodeHost(text);
  text = escapeDisallowed(text);
  return options?.strict ? escapeStrictly(split(text)) : text;
}

function withPunycodeHost(text: string): string {
  const parts = split(text);
  const { scheme = '', host = '' } = parts;
  if (!isSpecial(scheme.toLowerCase()) || isASCII(host)) return text;
  return join({ ...parts, host: hostToASCII(host) ?? host });
}

function escapeStrictly({
  scheme,
  userinfo,
  host,
  port,
  path,
  query,
  fragment,
}: Components): string {
  const escape = (part: string): string =>
    part.replace(/[#[\]]|%(?![\da-f]{2})/gi, encodeURIComponent);
  const isLiteral = host?.[0] === '[' && host.endsWith(']');
  return join({
    scheme,
    userinfo: userinfo && escape(userinfo),
    host: isLiteral ? `[${escape(host.slice(1, -1))}]` : host && escape(host),
    port: port && escape(port),
    path: escape(path),
    query: query && escape(query),
    fragment: fragment && escape(fragment),
  });
}
